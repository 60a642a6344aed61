package org.tandem.repair;

import java.util.function.BooleanSupplier;

/**
 * When one run of the solver ends, if it has not run out of ideas before. With steps as the only limit, it repeats
 * itself exactly.
 *
 * @param stopRequested polled after every step
 */
public record Effort(long steps, BooleanSupplier stopRequested) {

    public static Effort until(BooleanSupplier stopRequested) {
        return new Effort(Long.MAX_VALUE, stopRequested);
    }

    public static Effort ofSteps(long steps) {
        return new Effort(steps, () -> false);
    }
}
