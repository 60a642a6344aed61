package org.tandem.recurrence;

import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandem.files.DayFile;

/** A plan with one of each kind of tie, for tests to vary. 1 March 2027 is a Monday in an odd week. */
public final class SmallWeek {
    public static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);

    private static final String PATTERN = """
            {"format": "tandem-day/1", "name": "North", "zone": "Europe/Copenhagen",
             "places": [{"id": "office", "lat": 55.1, "lon": 10.1}, {"id": "elm", "address": "4 Elm Road"},
                        {"id": "oak", "address": "2 Oak Road"}],
             "workers": [
               {"id": "anna", "name": "Anna", "shiftStart": "07:00", "shiftEnd": "15:00",
                "startPlace": "office", "endPlace": "office"},
               {"id": "anna~2", "name": "Anna", "shiftStart": "16:00", "shiftEnd": "20:00"},
               {"id": "bo", "name": "Bo", "shiftStart": "22:00", "shiftEnd": "06:00",
                "breaks": [{"earliestStart": "03:30", "latestStart": "04:00", "minutes": 30}]}],
             "visits": [
               {"id": "wash", "client": "Ida", "place": "elm", "minutes": 20, "preferences": {"anna": 2},
                "barred": ["bo"], "pin": {"workers": ["anna"]},
                "windows": [{"earliestStart": "07:30", "latestStart": "08:30"}]},
               {"id": "pills", "client": "Ida", "place": "elm", "minutes": 10},
               {"id": "turn", "client": "Per", "place": "oak", "minutes": 15, "barred": ["anna"],
                "windows": [{"earliestStart": "28:00", "latestStart": "29:00"}]}],
             "dependencies": [{"type": "gap", "first": "wash", "second": "pills", "minMinutes": 180}]}""";

    /** Everything is daily, apart from the wash on weekdays and Anna's evening on Fridays. */
    public static final LongTermPlan PLAN = new LongTermPlan(
            DayFile.read(PATTERN.getBytes(StandardCharsets.UTF_8)),
            Map.of("wash", Recurrence.WORKDAYS),
            Map.of("anna~2", Recurrence.on(Set.of(DayOfWeek.FRIDAY))),
            List.of());

    private SmallWeek() {}

    public static LongTermPlan without(Absence.Party party, String who, LocalDate from, LocalDate until) {
        return PLAN.withAbsencesOf(party, who, List.of(new Absence(party, who, from, until, "Away")));
    }
}
