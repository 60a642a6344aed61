package org.tandem;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Day files that bring their own travel times, for tests of the server. */
public final class SampleDays {
    /** Anna travels 5 + 5 minutes to give the pills. Nobody has a hoist, so the best plan costs 1,000,010. */
    public static final String SMALL = """
            {"format": "tandem-day/1", "name": "Nørrebro <b>", "date": "2027-03-01", "zone": "Europe/Copenhagen",
             "places": [{"id": "office"}, {"id": "home"}],
             "travel": {"car": [[0, 5], [5, 0]]},
             "workers": [{"id": "anna", "shiftStart": "07:00", "shiftEnd": "15:00",
                          "startPlace": "office", "endPlace": "office"}],
             "visits": [{"id": "pills", "place": "home", "minutes": 10},
                        {"id": "lift", "place": "home", "minutes": 20, "needs": [["hoist"]]}]}
            """;

    private static final int WORKERS = 12;
    private static final int VISITS = 150;

    private SampleDays() {}

    /** A day too hard to prove, so that its solve runs until it is stopped. */
    public static String hard() {
        Random random = new Random(1);
        String rows =
                list(VISITS, from -> "[" + list(VISITS, to -> from == to ? "0" : "" + (2 + random.nextInt(25))) + "]");
        return """
                {"format": "tandem-day/1", "name": "Hard", "date": "2027-03-02", "zone": "Europe/Copenhagen",
                 "places": [%s], "travel": {"car": [%s]}, "workers": [%s], "visits": [%s]}
                """.formatted(
                list(VISITS, i -> "{\"id\": \"p%s\"}".formatted(i)),
                rows,
                list(
                        WORKERS,
                        i -> "{\"id\": \"w%s\", \"shiftStart\": 420, \"shiftEnd\": %s}".formatted(i, 800 + 10 * i)),
                list(
                        VISITS,
                        i -> "{\"id\": \"v%s\", \"place\": \"p%s\", \"minutes\": %s}".formatted(i, i, 15 + i % 20)));
    }

    private static String list(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(","));
    }
}
