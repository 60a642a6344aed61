package org.tandem.ui.drawing;

import org.jspecify.annotations.Nullable;
import org.tandem.day.Minutes;

/** A stretch of time in minutes, which may have no end. */
record TimeSpan(double from, @Nullable Double to) {
    static TimeSpan of(long from, long to) {
        return new TimeSpan(minutes(from), to >= Minutes.NEVER ? null : minutes(to));
    }

    /** To three decimals, which keeps the JSON short. Rounding down never carries a time into the next minute. */
    static double minutes(long millis) {
        long thousandths = Math.floorDiv(millis * 1000, Minutes.ONE);
        return thousandths / 1000.0;
    }
}
