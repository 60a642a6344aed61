package org.tandem.sheets.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tandem.day.DayClock;
import org.tandem.day.Minutes;
import org.tandem.sheets.tables.Cell;

class NotationsTest {
    private static final DayClock CLOCK = new DayClock(LocalDate.of(2027, 3, 1), ZoneId.of("Europe/Copenhagen"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7:30 | 450
            07.30 | 450
            7,30 | 450
            0730 | 450
            730 | 450
            7 | 420
            7:30 AM | 450
            7.30 p.m. | 1170
            12:15 am | 15
            12 PM | 720
            kl. 7.30 | 450
            07:30 Uhr | 450
            07:30:30 | 450.5
            25:00 | 1500
            450.5 min | 450.5
            02.03.2027 01:00 | 1500
            3/1/2027 7:30 AM | 450
            2027-03-01T06:30:00Z | 450
            2027-04-01 07:30 |
            7:60 |
            13:00 pm |
            30 |
            morning |""")
    void times(String text, Double minutes) {
        assertThat(usual(Moments.TIME, text)
                        .flatMap(moment -> moment.on(CLOCK))
                        .map(time -> Minutes.of(time.on(CLOCK))))
                .isEqualTo(Optional.ofNullable(minutes));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            45 | 45
            45,0 | 45
            0:45 | 45
            00:45:30 | 45.5
            45 min | 45
            45min. | 45
            1 h 30 | 90
            1t 30m | 90
            1,5 Std. | 90
            -0:10 | -10
            min |
            1e9 |
            45 km |""")
    void durations(String text, Double minutes) {
        assertThat(usual(Durations.DURATION, text).map(Minutes::of)).isEqualTo(Optional.ofNullable(minutes));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,5 | 1.5
            1.234,5 | 1234.5
            1,234.5 | 1234.5
            1 000 000 | 1000000
            1E+06 | 1000000
            1.2.3 |
            NaN |""")
    void numbers(String text, Double number) {
        assertThat(usual(Numbers.NUMBER, text)).isEqualTo(Optional.ofNullable(number));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2027-03-01", "1.3.2027", "01-03-27", "1 Mar 2027", "1. März 2027", "46447"})
    void dates(String text) {
        assertThat(usual(Dates.DATE, text)).contains(LocalDate.of(2027, 3, 1));
    }

    @Test
    void whatMayMeanTwoThingsHasTwoReadings() {
        assertThat(Numbers.NUMBER.readings(Cell.of("1.500"))).containsExactly(1.5, 1500.0);
        assertThat(Numbers.NUMBER.readings(Cell.of(1.234))).containsExactly(1.234);
        assertThat(Numbers.DEGREES.readings(Cell.of("55,676° S"))).containsExactly(-55.676);
        assertThat(Dates.DATE.readings(Cell.of("01/03/2027")))
                .containsExactly(LocalDate.of(2027, 3, 1), LocalDate.of(2027, 1, 3));
    }

    private static <T> Optional<T> usual(Notation<T> notation, String text) {
        assertThat(notation.doubtful().test(Cell.of(text))).isFalse();
        return notation.usual().read().apply(Cell.of(text));
    }
}
