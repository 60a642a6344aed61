package org.tandem.timing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tandem.day.Break;
import org.tandem.day.Stop;
import org.tandem.day.Worker;

/**
 * A worker's breaks in one order, and what a run of them does to the leg that holds it.
 *
 * <p>A break may be taken on the road, so a leg with the breaks {@code from} up to {@code to} needs three numbers
 * only: their total length, the earliest that the last can end, and the latest that the first can begin.
 */
public final class Breaks {
    /** The most breaks that a worker may have. Their orders are searched one by one. */
    public static final int MOST = 8;

    private final Worker worker;
    private final List<Integer> order;
    private final long[][] length;
    private final long[][] earliestEnd;
    private final long[][] latestBegin;

    private Breaks(Worker worker, List<Integer> order) {
        this.worker = worker;
        this.order = List.copyOf(order);
        int count = order.size();
        length = new long[count + 1][count + 1];
        earliestEnd = new long[count + 1][count + 1];
        latestBegin = new long[count + 1][count + 1];
        for (int from = 0; from <= count; from++) {
            earliestEnd[from][from] = AllowedStarts.TOO_EARLY;
            latestBegin[from][from] = AllowedStarts.TOO_LATE;
            for (int to = from; to < count; to++) {
                Break rest = worker.breaks().get(order.get(to));
                length[from][to + 1] = length[from][to] + rest.duration();
                earliestEnd[from][to + 1] =
                        Math.max(earliestEnd[from][to], rest.window().earliest()) + rest.duration();
                latestBegin[from][to + 1] =
                        Math.min(latestBegin[from][to], rest.window().latest() - length[from][to]);
            }
        }
    }

    /** Every order in which the breaks fit into an otherwise empty shift, the most natural first. */
    public static List<Breaks> orders(Worker worker, int limit) {
        List<Integer> byDeadline = IntStream.range(0, worker.breaks().size())
                .boxed()
                .sorted(Comparator.comparingLong(
                        index -> worker.breaks().get(index).window().latest()))
                .toList();
        List<Breaks> found = new ArrayList<>();
        extend(worker, byDeadline, new ArrayList<>(), worker.shiftStart(), found, limit);
        return found;
    }

    /** No breaks at all, for a worker who stays at home. */
    public static Breaks none(Worker worker) {
        return new Breaks(worker, List.of());
    }

    /** Whether the worker can take all breaks within the shift. One who cannot can take no visit either. */
    public static boolean fitShift(Worker worker) {
        return !orders(worker, 1).isEmpty();
    }

    private static void extend(
            Worker worker, List<Integer> all, List<Integer> taken, long free, List<Breaks> found, int limit) {
        if (taken.size() == all.size()) {
            found.add(new Breaks(worker, taken));
            return;
        }
        for (int index : all) {
            Break rest = worker.breaks().get(index);
            long start = Math.max(free, rest.window().earliest());
            boolean fits = start <= rest.window().latest() && start + rest.duration() <= worker.shiftEnd();
            if (fits && found.size() < limit && !taken.contains(index)) {
                taken.add(index);
                extend(worker, all, taken, start + rest.duration(), found, limit);
                taken.remove(taken.size() - 1);
            }
        }
    }

    public int count() {
        return order.size();
    }

    /** The break that is taken as this number, from 0. */
    public Break get(int number) {
        return worker.breaks().get(order.get(number));
    }

    /** When a worker who is free at {@code free} has travelled and rested, or {@link AllowedStarts#TOO_LATE}. */
    public long arrival(long free, long travel, int from, int to) {
        if (free > latestBegin[from][to]) {
            return AllowedStarts.TOO_LATE;
        }
        return Math.max(free + travel + length[from][to], earliestEnd[from][to]);
    }

    /** The latest to be free and still arrive by {@code deadline}, or {@link AllowedStarts#TOO_EARLY}. */
    public long departure(long deadline, long travel, int from, int to) {
        if (deadline < earliestEnd[from][to]) {
            return AllowedStarts.TOO_EARLY;
        }
        return Math.min(deadline - travel - length[from][to], latestBegin[from][to]);
    }

    /** The run of breaks as stops, each as early as it can be for a worker who is free at {@code free}. */
    public List<Stop> stops(long free, int from, int to) {
        List<Stop> stops = new ArrayList<>();
        long ready = free;
        for (int index : order.subList(from, to)) {
            Break rest = worker.breaks().get(index);
            long start = Math.max(ready, rest.window().earliest());
            stops.add(new Stop.Rest(index, start));
            ready = start + rest.duration();
        }
        return stops;
    }
}
