package org.tandem.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.tandem.timing.BreakRun;

/**
 * A route that any worker of one class could work, were it not for the other routes.
 *
 * <p>A path is an order of visits more than a timetable. Where a branch narrows a window, the path just starts that
 * visit later if it can, so it survives most splits. It is held to its starts only as far as its cost or a cut depends
 * on them.
 */
final class Path implements Choice {
    final WorkerClass workers;
    final int[] visits;

    /** The breaks on the leg to each visit, and last those on the way home. */
    final List<BreakRun> rests;

    /** The starts that it was priced with. */
    final long[] starts;

    /** The sum of the lateness of those starts. */
    final long lateness;

    private final int[] demands;
    private final double cost;
    private final boolean timed;
    private final int hash;

    /** If it is timed, it differs from the same path with other starts. */
    Path(WorkerClass workers, int[] visits, int[] demands, List<BreakRun> rests, long[] starts, boolean timed) {
        this.workers = workers;
        this.visits = visits;
        this.demands = demands;
        this.rests = rests;
        this.starts = starts;
        this.timed = timed;
        this.lateness = workers.lateness(visits, starts);
        this.cost = workers.cost(visits, lateness);
        this.hash = Objects.hash(workers.number, Arrays.hashCode(demands), rests, lateness);
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public int block() {
        return workers.number;
    }

    @Override
    public int[] demands() {
        return demands;
    }

    /** The visit at a position, or home just before the first and just after the last. */
    int stopAt(int position) {
        return position < 0 || position == visits.length ? workers.home : visits[position];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Path that
                && hash == that.hash
                && workers.number == that.workers.number
                && lateness == that.lateness
                && Arrays.equals(demands, that.demands)
                && rests.equals(that.rests)
                && (!timed || Arrays.equals(starts, that.starts));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return "class " + workers.number + " " + Arrays.toString(visits);
    }
}
