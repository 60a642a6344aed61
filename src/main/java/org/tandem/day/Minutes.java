package org.tandem.day;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Converts between the minutes of files and screens and the milliseconds of the model. */
public final class Minutes {
    /** Milliseconds in a minute. */
    public static final long ONE = 60_000;

    /** Stands for "no limit". It is later than any time, yet sums of a few of it do not overflow. */
    public static final long NEVER = Long.MAX_VALUE / 8;

    private Minutes() {}

    /** Whether a time stands for "no limit". It still does after a duration or a gap has been taken off it. */
    public static boolean isNever(long time) {
        return time >= NEVER / 2;
    }

    public static long toMillis(double minutes) {
        return Math.round(minutes * ONE);
    }

    public static double of(long millis) {
        return (double) millis / ONE;
    }

    /** The minutes without trailing zeros, and with enough decimals to give the same milliseconds back. */
    public static String text(long millis) {
        if (millis % ONE == 0) {
            return Long.toString(millis / ONE);
        }
        return BigDecimal.valueOf(millis)
                .divide(BigDecimal.valueOf(ONE), 6, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
