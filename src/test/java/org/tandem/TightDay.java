package org.tandem;

/** A day on which one of two visits must be left out, for tests of drops, remedies and the overview. */
public final class TightDay {
    private TightDay() {}

    /** Anna gives Eva her wash at 08:00, which keeps her from Finn's pills until 09:05. Bo has no skills. */
    public static String on(String date) {
        return """
                {"format": "tandem-day/1", "name": "Tight <i>", "date": "%s", "zone": "Europe/Copenhagen",
                 "places": [{"id": "o"}, {"id": "a"}, {"id": "b"}],
                 "travel": {"car": [[0, 10, 15], [10, 0, 5], [15, 5, 0]]},
                 "workers": [
                  {"id": "anna", "name": "Anna", "team": "North", "skills": ["care"], "shiftStart": "07:00", "shiftEnd": "12:00", "startPlace": "o"},
                  {"id": "bo", "name": "Bo", "team": "South", "shiftStart": "07:00", "shiftEnd": "12:00", "startPlace": "o"}],
                 "visits": [
                  {"id": "wash", "client": "Eva", "place": "a", "minutes": 60, "needs": [["care"]], "priority": 3,
                   "windows": [{"earliestStart": "08:00", "latestStart": "08:00"}]},
                  {"id": "pills/am", "client": "Finn <b>", "place": "b", "minutes": 20, "needs": [["care"]], "priority": 2,
                   "windows": [{"earliestStart": "08:30", "latestStart": "08:45"}]}]}
                """.formatted(date);
    }
}
