package org.tandem.timing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tandem.day.Break;
import org.tandem.day.Worker;

/** A worker's breaks in one order, so that a count says which of them have been taken. */
public final class Breaks {
    /** The most breaks that a worker may have. Their orders are searched one by one. */
    public static final int MOST = 8;

    private final List<Break> inOrder;
    private final BreakRun[][] runs;

    private Breaks(Worker worker, List<Integer> order) {
        inOrder = order.stream().map(worker.breaks()::get).toList();
        runs = new BreakRun[order.size() + 1][order.size() + 1];
        for (int from = 0; from <= order.size(); from++) {
            runs[from][from] = BreakRun.NONE;
            for (int to = from; to < order.size(); to++) {
                runs[from][to + 1] = runs[from][to].then(worker, order.get(to));
            }
        }
    }

    /** Up to so many orders in which the breaks fit into an otherwise empty shift, the most natural first. */
    public static List<Breaks> orders(Worker worker, int limit) {
        List<Integer> byDeadline = IntStream.range(0, worker.breaks().size())
                .boxed()
                .sorted(Comparator.comparingLong(
                        index -> worker.breaks().get(index).window().latest()))
                .toList();
        List<Breaks> found = new ArrayList<>();
        extend(worker, byDeadline, BreakRun.NONE, found, limit);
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

    private static void extend(Worker worker, List<Integer> all, BreakRun taken, List<Breaks> found, int limit) {
        if (taken.order().size() == all.size()) {
            found.add(new Breaks(worker, taken.order()));
        }
        for (int index : all) {
            if (found.size() < limit && !taken.order().contains(index)) {
                BreakRun longer = taken.then(worker, index);
                if (longer.fitsShift(worker)) {
                    extend(worker, all, longer, found, limit);
                }
            }
        }
    }

    public int count() {
        return inOrder.size();
    }

    /** The break that is taken as this number, from 0. */
    public Break get(int number) {
        return inOrder.get(number);
    }

    /** The breaks on a leg that begins with {@code from} of them taken and ends with {@code to}. */
    public BreakRun run(int from, int to) {
        return runs[from][to];
    }
}
