package org.tandem.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tandem.TestDays;
import org.tandem.day.DayClock;
import org.tandem.day.Minutes;

class ClockTextTest {
    private static final ZoneId COPENHAGEN = ZoneId.of("Europe/Copenhagen");
    private static final ClockText PLAIN = new ClockText(new DayClock(LocalDate.of(2027, 3, 1), COPENHAGEN));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7:30      | 450
            730       | 450
            0730      | 450
            7.30      | 450
            7,30      | 450
            7h30      | 450
            kl. 7.30  | 450
            7:30 a.m. | 450
            7         | 420
            12        | 720
            130       | 90
            7:30 PM   | 1170
            12am      | 0
            25:30     | 1530
            1.30 +1   | 1530
            07:30:30  | 450.5
            """)
    void readsLooselyTypedTimes(String text, double minutes) {
        assertThat(PLAIN.read(text)).contains(Minutes.toMillis(minutes));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "soon", "7:3", "7:60", "30", "75", "760", "13pm", "99999999999999999999", "<b>7</b>"})
    void readsNothingElse(String text) {
        assertThat(PLAIN.read(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-01, Europe/Copenhagen",
        "2027-03-28, Europe/Copenhagen",
        "2027-10-30, Europe/Copenhagen",
        "2027-10-31, Europe/Copenhagen",
        "2027-04-04, Australia/Lord_Howe",
        "2027-09-05, America/Santiago"
    })
    void whatIsShownReadsBackExactly(LocalDate date, ZoneId zone) {
        ClockText times = new ClockText(new DayClock(date, zone));
        for (long step : new long[] {10 * Minutes.ONE, 421_007}) {
            for (long time = 0; time < 50 * 60 * Minutes.ONE; time += step) {
                assertThat(times.read(times.show(time))).as(times.show(time)).contains(time);
            }
        }
    }

    @Test
    void tellsTheRepeatedHourAndTheNextDayApart() {
        ClockText autumn = new ClockText(new DayClock(LocalDate.of(2027, 10, 30), COPENHAGEN));

        assertThat(autumn.show(TestDays.at(26, 30))).isEqualTo("02:30 +1");
        assertThat(autumn.show(TestDays.at(27, 30))).isEqualTo("02:30 again +1");
    }

    @Test
    void justAfterMidnightIsNearTheLateEvening() {
        assertThat(PLAIN.readNear("0:30", TestDays.at(23, 50))).contains(TestDays.at(24, 30));
        assertThat(PLAIN.readNear("7:00", TestDays.at(21, 0))).contains(TestDays.at(7, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            45       | 45
            12,5 min | 12.5
            1:30     | 90
            1h30     | 90
            1.5 h    | 90
            3 hours  | 180
            -1 h 05  | -65
            """)
    void readsLengths(String text, double minutes) {
        long millis = Minutes.toMillis(minutes);

        assertThat(AmountText.readLength(text)).contains(millis);
        assertThat(AmountText.readLength(AmountText.length(millis + 1))).contains(millis + 1);
    }
}
