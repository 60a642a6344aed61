package org.tandem.search;

import static org.tandem.search.Solution.NONE;

import java.util.Optional;
import org.tandem.day.Minutes;

/** Times a solution's routes from scratch, by sweeping over all rules until nothing moves. */
final class PlainTiming {
    private static final long LOOPING = 100_000 * Minutes.ONE;

    private PlainTiming() {}

    /** Empty if no timing exists. */
    static Optional<long[]> earliest(Problem problem, Solution solution) {
        Nodes nodes = problem.nodes;
        long[] start = nodes.open.clone();
        for (int sweep = 0; sweep < 50 * nodes.count; sweep++) {
            boolean moved = false;
            for (int node = 0; node < nodes.count; node++) {
                long demand = start[node];
                int before = solution.previous[node];
                if (before != NONE) {
                    if (solution.leg[before] < 0) {
                        return Optional.empty();
                    }
                    demand = Math.max(demand, solution.arrivalAfter(before, start[before]));
                }
                for (int i = nodes.incoming.first[node]; i < nodes.incoming.first[node + 1]; i++) {
                    demand = Math.max(demand, start[nodes.incoming.other[i]] + nodes.incoming.gap[i]);
                }
                moved |= demand > start[node];
                start[node] = nodes.firstFrom(node, demand);
                if (start[node] > Math.min(nodes.close[node], LOOPING)) {
                    return Optional.empty();
                }
            }
            if (!moved) {
                return Optional.of(start);
            }
        }
        return Optional.empty();
    }

    static long[] deadlines(Problem problem, Solution solution) {
        Nodes nodes = problem.nodes;
        long[] last = nodes.close.clone();
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int node = 0; node < nodes.count; node++) {
                long demand = last[node];
                if (problem.hasSoftDeadlines() && !solution.floats(node)) {
                    demand = Math.min(demand, Math.max(nodes.due[node], solution.earliest[node]));
                }
                if (solution.next[node] != NONE) {
                    demand = Math.min(demand, solution.startToArriveBy(node, last[solution.next[node]]));
                }
                for (int i = nodes.outgoing.first[node]; i < nodes.outgoing.first[node + 1]; i++) {
                    demand = Math.min(demand, last[nodes.outgoing.other[i]] - nodes.outgoing.gap[i]);
                }
                moved |= demand < last[node];
                last[node] = nodes.lastUpTo(node, demand);
            }
        }
        return last;
    }
}
