package org.tandem.timing;

import java.util.ArrayList;
import java.util.List;
import org.tandem.day.Break;
import org.tandem.day.Stop;
import org.tandem.day.Worker;

/**
 * Breaks that are taken one after the other on one leg. A break may be taken on the road, so three numbers say all
 * that they do to the leg.
 *
 * @param order the breaks' positions in {@link Worker#breaks()}
 * @param earliestEnd of the last break
 * @param latestBegin of the first break
 */
public record BreakRun(List<Integer> order, long length, long earliestEnd, long latestBegin) {
    public static final BreakRun NONE = new BreakRun(List.of(), 0, AllowedStarts.TOO_EARLY, AllowedStarts.TOO_LATE);

    /** This run and then one more of the worker's breaks. */
    public BreakRun then(Worker worker, int index) {
        Break rest = worker.breaks().get(index);
        List<Integer> longer = new ArrayList<>(order);
        longer.add(index);
        boolean inTime = earliestEnd <= rest.window().latest();
        return new BreakRun(
                List.copyOf(longer),
                length + rest.duration(),
                Math.max(earliestEnd, rest.window().earliest()) + rest.duration(),
                Math.min(latestBegin, inTime ? rest.window().latest() - length : AllowedStarts.TOO_EARLY));
    }

    /** When a worker who is free at {@code free} has travelled and rested, or {@link AllowedStarts#TOO_LATE}. */
    public long arrival(long free, long travel) {
        return free > latestBegin ? AllowedStarts.TOO_LATE : Math.max(free + travel + length, earliestEnd);
    }

    /** The latest to be free and still arrive by {@code deadline}, or {@link AllowedStarts#TOO_EARLY}. */
    public long departure(long deadline, long travel) {
        return deadline < earliestEnd ? AllowedStarts.TOO_EARLY : Math.min(deadline - travel - length, latestBegin);
    }

    /** Whether the worker can take these breaks, in this order, within an otherwise empty shift. */
    public boolean fitsShift(Worker worker) {
        return arrival(worker.shiftStart(), 0) <= worker.shiftEnd();
    }

    /** The breaks as stops, each as early as it can be for a worker who is free at {@code free}. */
    public List<Stop> stops(Worker worker, long free) {
        List<Stop> stops = new ArrayList<>();
        long ready = free;
        for (int index : order) {
            Break rest = worker.breaks().get(index);
            long start = Math.max(ready, rest.window().earliest());
            stops.add(new Stop.Rest(index, start));
            ready = start + rest.duration();
        }
        return stops;
    }
}
