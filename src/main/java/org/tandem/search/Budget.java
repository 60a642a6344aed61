package org.tandem.search;

import java.util.function.BooleanSupplier;

/**
 * How long a search may run. With a number of iterations, the search follows that count alone and so repeats itself
 * exactly, unless the deadline or a stop cuts it short.
 *
 * @param deadline a value of {@link System#nanoTime()}
 * @param iterations for each thread, or {@link #UNCOUNTED}
 * @param stopRequested polled from every thread
 */
public record Budget(long deadline, long iterations, BooleanSupplier stopRequested) {
    public static final long UNCOUNTED = -1;

    boolean isCounted() {
        return iterations != UNCOUNTED;
    }

    boolean isCutShort() {
        return System.nanoTime() - deadline >= 0 || stopRequested.getAsBoolean();
    }
}
