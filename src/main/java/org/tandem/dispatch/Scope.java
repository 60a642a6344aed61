package org.tandem.dispatch;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tandem.store.DaySummary;

/**
 * The days that a supervisor looks at, with both dates included.
 *
 * @param team null for everybody
 */
public record Scope(LocalDate from, LocalDate to, @Nullable String team) {
    /** A day without a date belongs to every period. */
    boolean holds(DaySummary day) {
        LocalDate date = day.date();
        return date == null || !(date.isBefore(from) || date.isAfter(to));
    }
}
