package org.tandem.colgen;

/**
 * What is known in advance about the costs of solutions.
 *
 * @param floor no solution costs less
 * @param ceiling every solution costs less
 * @param grain every cost is a whole multiple of it; 0 if there is no such number
 * @param tolerance costs that differ by less are equal
 */
public record CostScale(double floor, double ceiling, double grain, double tolerance) {

    /** The strongest bound that follows from this one, given the grain. */
    public double roundUp(double bound) {
        return grain == 0 ? bound : Math.max(bound, grain * Math.ceil((bound - slack(bound)) / grain));
    }

    /** Whether a part of the problem with this bound can hold nothing cheaper than the cost. */
    public boolean rulesOutBetter(double bound, double cost) {
        return roundUp(bound) >= cost - slack(cost);
    }

    /** The tolerance, and the rounding of sums as large as this cost. */
    double slack(double cost) {
        return tolerance + 1e-12 * Math.min(Math.abs(cost), Double.MAX_VALUE);
    }
}
