package org.tandem.exact;

import java.util.List;
import org.tandem.colgen.Limit;

/**
 * Two decisions that between them leave out no schedule.
 *
 * @param promise how much of the mix the milder of them rules out
 */
record Fork(Decision one, Decision other, double promise) {
    /** The count is at most a whole number, or more than it. */
    static Fork between(Count count, double low, double promise) {
        return new Fork(
                new Decision.Counts(Limit.atMost(count, low)),
                new Decision.Counts(Limit.atLeast(count, low + 1)),
                promise);
    }

    List<Decision> sides() {
        return List.of(one, other);
    }
}
