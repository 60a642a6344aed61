package org.tandem.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.TestDays.onStreet;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Window;
import org.tandem.day.Worker;

/** In Copenhagen the clocks skip 02:00–03:00 on 28 March 2027, and repeat it on 31 October. */
class TimesTest {
    @ParameterizedTest(name = "{0}: {1} to {2}")
    @CsvSource({
        "2027-03-01, 07:30, 07:30,  450,  450",
        "2027-03-01, 23:00, 01:00, 1380, 1500",
        "2027-03-01, 24:30, 25:00, 1470, 1500",
        "2027-03-28, 01:30, 04:00,   90,  180",
        "2027-03-28, 02:30, 04:00,  150,  180",
        "2027-03-27, 23:00, 06:00, 1380, 1740",
        "2027-10-31, 02:30, 03:00,  150,  240",
        "2027-10-30, 23:00, 06:00, 1380, 1860"
    })
    void aWindowIsTheMinutesElapsedSinceMidnight(String date, String from, String to, long earliest, long latest) {
        Day day = onStreet("""
                'date': '%s', 'zone': 'Europe/Copenhagen', 'workers': [],
                'visits': [{'id': 'v', 'place': 'a', 'minutes': 5, 'windows': [{'earliestStart': '%s', 'latestStart': '%s'}]}]
                """.formatted(date, from, to));

        assertThat(day.visits().get(0).windows()).containsExactly(window(earliest, latest));
        assertThat(DayFile.read(DayFile.write(day).getBytes(UTF_8))).isEqualTo(day);
    }

    @Test
    void aBreakBeforeItsShiftIsOnTheNextDay() {
        Worker night = onStreet("""
                'visits': [], 'workers': [{'id': 'w', 'shiftStart': '22:00', 'shiftEnd': '06:00', 'breaks': [
                  {'earliestStart': '23:30', 'latestStart': '00:30', 'minutes': 10},
                  {'earliestStart': '02:00', 'latestStart': '03:00', 'minutes': 30}]}]
                """).workers().get(0);

        assertThat(night.shiftEnd()).isEqualTo(1800 * Minutes.ONE);
        assertThat(night.breaks().get(0).window()).isEqualTo(window(1410, 1470));
        assertThat(night.breaks().get(1).window()).isEqualTo(window(1560, 1620));
    }

    @Test
    void theSecondPassOfARepeatedHourIsWrittenAsANumber() {
        Day day = onStreet("""
                'date': '2027-10-31', 'zone': 'Europe/Copenhagen', 'visits': [],
                'workers': [{'id': 'w', 'shiftStart': 150, 'shiftEnd': 210}]
                """);

        assertThat(DayFile.write(day)).contains("\"shiftStart\": \"02:30\", \"shiftEnd\": 210");
    }

    private static Window window(long earliest, long latest) {
        return new Window(earliest * Minutes.ONE, latest * Minutes.ONE);
    }
}
