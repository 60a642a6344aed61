package org.tandem.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tandem.day.Kind;
import org.tandem.store.DaySummary;

class RelevantDayTest {
    private static final LocalDate TODAY = LocalDate.of(2027, 3, 10);

    @Test
    void prefersTodayThenTheFutureThenThePastThenUndatedDays() {
        List<DaySummary> best = List.of(
                day(TODAY, 2),
                day(TODAY, 1),
                day(TODAY.plusDays(5), 3),
                day(TODAY.plusDays(6), 4),
                day(TODAY.minusDays(1), 5),
                day(TODAY.minusDays(2), 6),
                day(null, 7));
        List<DaySummary> left = new ArrayList<>(best);
        Collections.reverse(left);

        for (DaySummary expected : best) {
            assertThat(RelevantDay.among(left, TODAY)).contains(expected);
            left.remove(expected);
        }
        assertThat(RelevantDay.among(left, TODAY)).isEmpty();
    }

    private static DaySummary day(LocalDate date, int changed) {
        return new DaySummary(
                new UUID(0, changed), "North", date, Kind.HOME_CARE, 1, 1, 1, Instant.ofEpochSecond(changed), null);
    }
}
