package org.tandem.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.tandem.day.Minutes;
import org.tandem.timing.Breaks;

/**
 * Scans the routes for gaps that a seat might fill. This is the search's inner loop.
 *
 * <p>Each gap is judged in constant time from the earliest start before it and the deadline after it. That misses no
 * feasible gap and never overstates a cost, but it cannot see a push that comes back round to the seat through
 * dependencies. {@link Editor#place} has the last word.
 */
final class GapFinder {
    private final Nodes nodes;
    private final Staff staff;
    private final Solution solution;
    private final Editor editor;
    private final SplittableRandom random;
    private final boolean soft;

    /** How many idle workers of each class of twins this scan has tried. */
    private final int[] idleTried;

    private Weights weights;
    private double blinkRate;

    GapFinder(Problem problem, Solution solution, Editor editor, SplittableRandom random) {
        this.nodes = problem.nodes;
        this.staff = problem.staff;
        this.solution = solution;
        this.editor = editor;
        this.random = random;
        this.soft = problem.hasSoftDeadlines();
        this.idleTried = new int[staff.count];
        this.weights = problem.weights;
    }

    /** Sets how gaps are priced, and how often one is overlooked so that the search does not repeat itself. */
    void use(Weights newWeights, double newBlinkRate) {
        weights = newWeights;
        blinkRate = newBlinkRate;
    }

    /** Scans all able workers, though of idle twins only as many as there are seats to fill in one go. */
    void scanAll(int seat, int seatsAtOnce, Gaps gaps) {
        int[] able = staff.able[seat];
        Arrays.fill(idleTried, 0);
        // Ties go to the first found, so no worker is always first.
        int index = able.length == 0 ? 0 : random.nextInt(able.length);
        for (int left = able.length; left > 0; left--) {
            index = index == 0 ? able.length - 1 : index - 1;
            int worker = able[index];
            if (solution.size[worker] > 0 || idleTried[staff.twinClass[worker]]++ < seatsAtOnce) {
                scan(seat, worker, gaps);
            }
        }
    }

    void scan(int seat, int worker, Gaps gaps) {
        if (!editor.admits(worker, seat)) {
            return;
        }
        int[] next = solution.next;
        int[] place = nodes.place;
        long[] deadline = solution.deadline;
        int[] legsInto = staff.legs[worker].into[place[seat]];
        int[] legsFrom = staff.legs[worker].from[place[seat]];
        double travelWeight = weights.travel();
        double liking = weights.service() * nodes.duration[seat] - weights.preference() * staff.points[seat][worker];

        // Gaps outside these two times break a rule, or add too much lateness to be worth keeping.
        long grace = grace(gaps.ceiling() - liking);
        long lastStart = soft ? Math.min(deadline[seat], nodes.due[seat]) + grace : deadline[seat];
        long firstEnd = solution.earliest[seat] + nodes.duration[seat] - grace;

        int end = nodes.endOf(worker);
        for (int after = nodes.startOf(worker); after != end; after = next[after]) {
            int before = next[after];
            if (deadline[before] < firstEnd) {
                continue;
            }
            long free = solution.earliest[after] + nodes.duration[after];
            if (free > lastStart) {
                break;
            }
            int in = legsInto[place[after]];
            int out = legsFrom[place[before]];
            double fixedCost = liking + travelWeight * ((long) in + out - solution.leg[after]);
            if (fixedCost < gaps.ceiling() && (in | out) >= 0) {
                consider(seat, after, free, in, out, fixedCost, gaps);
            }
        }
    }

    /** How far past a deadline a start can be before the lateness alone costs more than the budget. */
    private long grace(double budget) {
        return soft ? (long) Math.min((double) Minutes.NEVER, Math.max(0, budget) / weights.lateness() + 1) : 0;
    }

    /** Offers the gap once for each way to split its breaks around the seat. */
    private void consider(int seat, int after, long free, int in, int out, double fixedCost, Gaps gaps) {
        int before = solution.next[after];
        int from = solution.rested[after];
        int to = solution.rested[before];
        long readyBy = solution.deadline[before];
        if (from == to) {
            offer(seat, after, from, free + in, readyBy - out, fixedCost, gaps);
            return;
        }
        Breaks breaks = staff.breaks[solution.worker[after]];
        boolean restFirst = random.nextBoolean();
        for (int step = 0; step <= to - from; step++) {
            int rested = restFirst ? to - step : from + step;
            long arrival = breaks.run(from, rested).arrival(free, in);
            long departure = breaks.run(rested, to).departure(readyBy, out);
            if (soft && departure < 0) {
                // The breaks alone make what follows late, however early the seat ends: no bound is known.
                departure = breaks.run(rested, to).departure(Minutes.NEVER, out);
            }
            offer(seat, after, rested, arrival, departure, fixedCost, gaps);
        }
    }

    private void offer(int seat, int after, int rested, long arrival, long departure, double fixedCost, Gaps gaps) {
        long start = nodes.firstFrom(seat, Math.max(arrival, solution.earliest[seat]));
        long deadline = Math.min(solution.deadline[seat], departure - nodes.duration[seat]);
        if (start > nodes.close[seat]) {
            return;
        }
        double cost = fixedCost + latenessCost(seat, start, deadline);
        if (cost < gaps.ceiling() && (blinkRate == 0 || random.nextDouble() >= blinkRate)) {
            Gaps.Gap gap = gaps.add(cost);
            gap.after = after;
            gap.rested = rested;
            gap.fixedCost = fixedCost;
            gap.start = start;
            gap.deadline = deadline;
        }
    }

    /** The least that lateness costs if the seat starts then: its own, and what it causes past its deadline. */
    double latenessCost(int seat, long start, long deadline) {
        if (!soft && start > deadline) {
            return Double.POSITIVE_INFINITY;
        }
        long own = nodes.lateness(seat, start);
        return weights.lateness() * (own + Math.max(0, start - deadline))
                + weights.maxLateness() * Math.max(0, own - solution.maxLateness);
    }
}
