package org.tandem.timing;

import org.tandem.day.Minutes;
import org.tandem.day.Objective;

/**
 * The figures of a schedule, before they are weighted.
 *
 * @param emptyWeight the sum of priority × empty seats
 * @param wishedSeats the filled seats of visits that like some worker
 * @param preferredSeats those of them that a liked worker has
 * @param lateness summed over the filled seats
 */
public record Tally(
        int seats,
        int emptySeats,
        int uncoveredVisits,
        double emptyWeight,
        double points,
        int wishedSeats,
        int preferredSeats,
        long travel,
        long lateness,
        long maxLateness) {

    public double cost(Objective weights) {
        return weights.uncovered() * emptyWeight
                - weights.preference() * points
                + weights.travel() * Minutes.of(travel)
                + weights.latenessOrZero() * Minutes.of(lateness)
                + weights.maxLateness() * Minutes.of(maxLateness);
    }
}
