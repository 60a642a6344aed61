package org.tandem.day;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A schedule that has passed the checker, with its cost and its explanations.
 *
 * @param lowerBound no plan for the day costs less; null when no bound is known
 * @param uncovered one for each visit that the schedule reserves a start for
 */
public record Plan(
        Schedule schedule,
        Status status,
        double cost,
        @Nullable Double lowerBound,
        List<Uncovered> uncovered) {

    public Plan {
        uncovered = List.copyOf(uncovered);
    }

    /** How good the plan is known to be. */
    public enum Status {
        /** Proven best: the lower bound equals the cost. */
        OPTIMAL,
        FEASIBLE,
        /** A required visit is uncovered, or a pinned worker is not on the visit. */
        INCOMPLETE
    }
}
