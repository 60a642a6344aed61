package org.tandem.search;

import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/**
 * What one annealing may use. With a number of iterations it follows that count alone, and so repeats itself exactly
 * unless the deadline or a stop cuts it short.
 *
 * @param deadline a value of {@link System#nanoTime()}
 * @param iterations for each thread, or {@link #UNCOUNTED}
 * @param threads how many may work just now; it is asked between epochs
 * @param stopRequested polled from every thread
 */
public record Budget(long deadline, long iterations, IntSupplier threads, BooleanSupplier stopRequested) {
    public static final long UNCOUNTED = -1;

    boolean isCounted() {
        return iterations != UNCOUNTED;
    }

    boolean isCutShort() {
        return System.nanoTime() - deadline >= 0 || stopRequested.getAsBoolean();
    }
}
