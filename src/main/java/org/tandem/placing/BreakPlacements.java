package org.tandem.placing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.tandem.day.TravelTimes;
import org.tandem.timing.AllowedStarts;

/**
 * The ways to put a worker's breaks among calls whose order is given. Each suits the route taken alone, with its
 * roads, windows and shift; what other routes ask of it is for the {@link Network} to judge.
 */
final class BreakPlacements {
    private static final int MOST = 12;

    /** Eight breaks have millions of placements, and a route that fails at its end would try them all. */
    private static final int MOST_STEPS = 5_000;

    private final Nodes nodes;
    private final IntFunction<AllowedStarts> allowed;
    private final int worker;
    private final List<Step> wish;
    private final boolean[] taken;
    private final List<Step> route = new ArrayList<>();
    private final List<List<Step>> found = new ArrayList<>();
    private int steps;

    private BreakPlacements(Nodes nodes, IntFunction<AllowedStarts> allowed, int worker, List<Step> wish) {
        this.nodes = nodes;
        this.allowed = allowed;
        this.worker = worker;
        this.wish = wish;
        this.taken = new boolean[wish.size()];
    }

    /** @param wish the calls and every break. It comes first if it suits */
    static List<List<Step>> of(Nodes nodes, IntFunction<AllowedStarts> allowed, int worker, List<Step> wish) {
        BreakPlacements placements = new BreakPlacements(nodes, allowed, worker, wish);
        long start = nodes.worker(worker).shiftStart();
        placements.extend(nodes.settingOut(worker), start, start);
        return placements.found;
    }

    /**
     * @param free when the last stop of either kind ended
     * @param leaving when the last visit ended, plus the breaks since
     */
    private void extend(int origin, long free, long leaving) {
        if (route.size() == wish.size()) {
            if (arrival(origin, nodes.finishing(worker), free, leaving)
                    <= nodes.worker(worker).shiftEnd()) {
                found.add(List.copyOf(route));
            }
            return;
        }
        if (++steps > MOST_STEPS + wish.size() || missesABreak(free)) {
            return;
        }
        boolean callTried = false;
        for (int i = 0; i < wish.size() && found.size() < MOST; i++) {
            boolean isCall = nodes.isVisit(wish.get(i).node());
            if (!taken[i] && !(isCall && callTried)) {
                callTried |= isCall;
                take(i, origin, free, leaving);
            }
        }
    }

    private void take(int position, int origin, long free, long leaving) {
        int node = wish.get(position).node();
        boolean isCall = nodes.isVisit(node);
        long start = allowed.apply(node).firstFrom(isCall ? arrival(origin, node, free, leaving) : free);
        if (start != AllowedStarts.TOO_LATE) {
            long end = start + nodes.duration(node);
            taken[position] = true;
            route.add(wish.get(position));
            extend(isCall ? node : origin, end, isCall ? end : leaving + nodes.duration(node));
            route.remove(route.size() - 1);
            taken[position] = false;
        }
    }

    private boolean missesABreak(long free) {
        for (int i = 0; i < wish.size(); i++) {
            int node = wish.get(i).node();
            if (!taken[i] && !nodes.isVisit(node) && allowed.apply(node).last() < free) {
                return true;
            }
        }
        return false;
    }

    private long arrival(int origin, int node, long free, long leaving) {
        int leg = nodes.leg(worker, origin, node);
        return leg == TravelTimes.NO_WAY ? AllowedStarts.TOO_LATE : Math.max(free, leaving + leg);
    }
}
