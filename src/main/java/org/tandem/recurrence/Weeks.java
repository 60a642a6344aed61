package org.tandem.recurrence;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import org.jspecify.annotations.Nullable;

/**
 * The weeks in which something recurs. Weeks begin on Monday. Even and odd go by the calendar's week numbers, so they
 * differ from every second week after a year of 53 weeks.
 *
 * @param every 1 for each week, 2 for every second, and so on
 * @param anchor a date in one of the weeks. There is one exactly when {@code every} is more than 1
 */
public record Weeks(Parity parity, int every, @Nullable LocalDate anchor) {
    public static final int LONGEST_CYCLE = 52;
    public static final Weeks ALL = new Weeks(Parity.ANY, 1, null);
    public static final Weeks EVEN = new Weeks(Parity.EVEN, 1, null);
    public static final Weeks ODD = new Weeks(Parity.ODD, 1, null);

    /** The names are stored, so they never change. */
    public enum Parity {
        ANY,
        EVEN,
        ODD
    }

    public Weeks {
        if (every < 1 || every > LONGEST_CYCLE || (every > 1) != (anchor != null)) {
            throw new IllegalArgumentException("No cycle is " + every + " weeks long from " + anchor);
        }
    }

    public static Weeks every(int weeks, LocalDate anchor) {
        return weeks == 1 ? ALL : new Weeks(Parity.ANY, weeks, anchor);
    }

    boolean include(LocalDate date) {
        if (anchor != null) {
            return ChronoUnit.WEEKS.between(anchor.with(DayOfWeek.MONDAY), date.with(DayOfWeek.MONDAY)) % every == 0;
        }
        boolean even = date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR) % 2 == 0;
        return parity == Parity.ANY || even == (parity == Parity.EVEN);
    }

    /** "even weeks" or "every 3 weeks", and nothing for each week. */
    public String spell() {
        return switch (parity) {
            case EVEN -> "even weeks";
            case ODD -> "odd weeks";
            case ANY -> every == 1 ? "" : "every " + every + " weeks";
        };
    }
}
