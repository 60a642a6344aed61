package org.tandem.search;

import org.tandem.day.Minutes;
import org.tandem.day.Objective;

/** The objective's weights, with those of time by the millisecond. */
record Weights(double uncovered, double preference, double travel, double lateness, double maxLateness) {

    static Weights of(Objective objective) {
        return new Weights(
                objective.uncovered(),
                objective.preference(),
                objective.travel() / Minutes.ONE,
                objective.latenessOrZero() / Minutes.ONE,
                objective.maxLateness() / Minutes.ONE);
    }

    /** The cost of the work that is done: all but that of the empty seats. */
    double ofWork(Solution solution) {
        return travel * solution.travel
                - preference * solution.points
                + lateness * solution.lateness
                + maxLateness * solution.maxLateness;
    }

    Weights withTravel(double weight) {
        return new Weights(uncovered, preference, weight, lateness, maxLateness);
    }

    Weights withoutPreference() {
        return new Weights(uncovered, 0, travel, lateness, maxLateness);
    }
}
