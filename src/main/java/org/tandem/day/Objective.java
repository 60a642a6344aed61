package org.tandem.day;

import org.jspecify.annotations.Nullable;

/**
 * The weights of a plan's cost.
 *
 * @param uncovered for each empty seat, times its visit's priority
 * @param preference taken off for each preference point
 * @param travel for each minute on the road
 * @param lateness for each minute that each filled seat starts late; null forbids late starts
 * @param maxLateness for each minute of the greatest lateness
 */
public record Objective(
        double uncovered,
        double preference,
        double travel,
        @Nullable Double lateness,
        double maxLateness) {

    public static final Objective DEFAULT = new Objective(1_000_000, 1_000, 1, null, 0);

    public boolean allowsLateness() {
        return lateness != null;
    }

    public double latenessOrZero() {
        return lateness == null ? 0 : lateness;
    }
}
