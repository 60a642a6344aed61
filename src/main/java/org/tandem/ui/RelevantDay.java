package org.tandem.ui;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tandem.store.DaySummary;

/** Chooses the day to show to someone who has not asked for one. */
final class RelevantDay {
    private RelevantDay() {}

    /** Today's, or else the next, or else the last, or else an undated one. Of equals, home care, and then the one changed last. */
    static Optional<DaySummary> among(List<DaySummary> days, LocalDate today) {
        return days.stream()
                .min(Comparator.comparing((DaySummary day) -> day.date() == null)
                        .thenComparing(day -> daysAhead(day, today) < 0)
                        .thenComparingLong(day -> Math.abs(daysAhead(day, today)))
                        .thenComparing(DaySummary::kind)
                        .thenComparing(DaySummary::changedAt, Comparator.reverseOrder()));
    }

    private static long daysAhead(DaySummary day, LocalDate today) {
        return day.date() == null ? 0 : ChronoUnit.DAYS.between(today, day.date());
    }
}
