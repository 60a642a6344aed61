package org.tandem.ui.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandem.day.Dependency;
import org.tandem.day.Minutes;

class LinkTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            180 | 240 | false | starts 3 h to 4 h after the start of
             30 |     | true  | starts at least 30 min after the end of
              0 |     | true  | starts no earlier than the end of
            -10 |     | false | starts no earlier than 10 min before the start of
                |  90 | false | starts no later than 1 h 30 after the start of
              0 |  20 | true  | starts up to 20 min after the end of
              0 |   0 | true  | starts exactly at the end of
            -10 |  20 | false | starts between 10 min before and 20 min after the start of
            """)
    void saysAGapInWords(Long min, Long max, boolean fromEnd, String phrase) {
        assertThat(Link.phrase(new Dependency.Gap(millis(min), millis(max), fromEnd)))
                .isEqualTo(phrase);
    }

    private static Long millis(Long minutes) {
        return minutes == null ? null : minutes * Minutes.ONE;
    }
}
