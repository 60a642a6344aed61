package org.tandem.ui.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tandem.day.DayClock;
import org.tandem.day.Minutes;

class AxisTest {
    private static final long HOUR = 60 * Minutes.ONE;

    @Test
    void anHourComesTwiceWhenTheClocksGoBack() {
        assertThat(hours(LocalDate.of(2027, 10, 30)))
                .containsExactly("23:00", "00:00 Sun 31 Oct", "01:00", "02:00", "02:00 Clocks back", "03:00");
    }

    @Test
    void anHourIsMissingWhenTheClocksGoForward() {
        assertThat(hours(LocalDate.of(2027, 3, 27)))
                .containsExactly("23:00", "00:00 Sun 28 Mar", "01:00", "03:00 Clocks forward", "04:00", "05:00");
    }

    @Test
    void anUndatedDayCountsItsDaysAndHasNoNow() {
        Axis axis = Axis.between(DayClock.UNDATED, 0, 25 * HOUR);

        assertThat(axis.midnight()).isNull();
        assertThat(axis.ticks()).extracting(Axis.Tick::note).containsOnlyOnce("Day 2");
    }

    @Test
    void aVeryLongAxisHasFewTicks() {
        assertThat(Axis.between(DayClock.UNDATED, 0, 10_000 * HOUR).ticks()).hasSizeBetween(300, 700);
    }

    private static List<String> hours(LocalDate date) {
        return Axis.between(new DayClock(date, ZoneId.of("Europe/Copenhagen")), 23 * HOUR, 28 * HOUR).ticks().stream()
                .filter(tick -> tick.wallMinute() % 60 == 0)
                .map(tick -> tick.label() + (tick.note() == null ? "" : " " + tick.note()))
                .toList();
    }
}
