package org.tandem;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.files.DayFile;

/** Small days for tests, written as day files with ' for ". */
public final class TestDays {
    /** Three places on a line: o to a takes 10 minutes, and a to b 5. */
    public static final String STREET = """
            'places': [{'id': 'o'}, {'id': 'a'}, {'id': 'b'}],
            'travel': {'car': [[0, 10, 15], [10, 0, 5], [15, 5, 0]]},
            """;

    private TestDays() {}

    public static byte[] json(String text) {
        return text.replace('\'', '"').getBytes(UTF_8);
    }

    /** The day with these members. */
    public static Day day(String members) {
        return DayFile.read(json("{'format': 'tandem-day/1', " + members + "}"));
    }

    /** The day with these members, on the {@link #STREET}. */
    public static Day onStreet(String members) {
        return day(STREET + members);
    }

    public static long at(int hour, int minute) {
        return (60L * hour + minute) * Minutes.ONE;
    }
}
