package org.tandem.search;

import java.util.SplittableRandom;
import org.tandem.day.Minutes;

/** One thread's walk from solution to solution: ruin and recreate, or an ejection chain, accepted by simulated annealing. */
final class Lane {
    private static final double TAIL_SWAP_RATE = 0.25;

    /** Routes that are full to the brim seldom take each other's tails. */
    private static final double CROWDED_TAIL_SWAP_RATE = 0.1;

    /** While seats are empty. Where all are filled, chains find nothing that ruin and recreate does not. */
    private static final double CHAIN_RATE = 0.75;

    /** A ruin makes no room for a visit whose window is further than this from it. */
    private static final long RUIN_REACH = 45 * Minutes.ONE;

    private static final double EMPTY_SEED_RATE = 0.3;
    private static final int UNCOVERED_PER_ROUND = 12;
    private static final double BLIND_RATE = 0.1;

    /** A worse solution by less than this is an equal one, and equal ones are accepted. */
    private static final double TIE = 1e-6;

    private final Problem problem;
    private final Workshop shop;
    private final SplittableRandom random;
    private final NodeSet toInsert;
    private final Ruin ruin;
    private final TailSwap tailSwap;
    private final Recreate recreate;
    private final Ejection ejection;

    /** What the walk minimises just now, and what some of its rounds choose gaps by instead. */
    private Weights weights;

    private final Weights compact;

    private final Solution current;
    private final Solution best;
    private double currentCost;
    private double bestCost;

    /** The current solution's visits with empty seats, and for how many rounds each has fallen short so far. */
    private final NodeSet uncovered;

    private final long[] absences;

    Lane(Problem problem, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
        shop = new Workshop(problem, random);
        toInsert = new NodeSet(problem.demands.count);
        ruin = new Ruin(shop, toInsert);
        tailSwap = new TailSwap(shop, toInsert);
        recreate = new Recreate(shop);
        ejection = new Ejection(shop);
        weights = problem.weights;
        compact = weights.repriced(0, weights.travel() > 0 ? weights.travel() : 1e-9, 0);
        current = new Solution(problem);
        best = new Solution(problem);
        uncovered = new NodeSet(problem.demands.count);
        absences = new long[problem.demands.count];
        bestCost = Double.POSITIVE_INFINITY;
    }

    Solution best() {
        return best;
    }

    double bestCost() {
        return bestCost;
    }

    Solution current() {
        return current;
    }

    double currentCost() {
        return currentCost;
    }

    boolean hasUncovered() {
        return uncovered.size() > 0;
    }

    void minimise(Weights newWeights) {
        weights = newWeights;
        currentCost = weights.of(current);
    }

    /** Continues the walk from another solution. */
    void moveTo(Solution solution) {
        shop.editor.restore(solution);
        accept();
    }

    /** Keeps a solution from elsewhere if it is the best yet, without disturbing the walk. */
    void offer(Solution solution) {
        double cost = problem.weights.of(solution);
        if (cost < bestCost - TIE) {
            best.copyFrom(solution);
            bestCost = cost;
        }
    }

    /** Inserts all that fits into the current solution. */
    void fill() {
        if (recreate.run(uncovered, weights, guide(), Double.POSITIVE_INFINITY)) {
            accept();
        }
        shop.editor.restore(current);
    }

    /** One round. With {@code mendShortfall}, it goes after required visits at any cost. */
    void step(double temperature, boolean mendShortfall) {
        boolean mending = mendShortfall && best.shortfall > 0 && hasUncovered();
        double limit = mending
                ? weights.shortfall() * (current.shortfall + 1.5)
                : currentCost + TIE - temperature * Math.log(1 - random.nextDouble());
        int seed = drawSeed();
        boolean chain = !mending && hasUncovered() && random.nextDouble() < CHAIN_RATE;
        if (chain ? ejection.from(seed, weights, temperature, limit) : rebuilds(seed, mending, limit)) {
            accept();
        } else {
            shop.editor.restore(current);
        }
        for (int i = 0; mending && i < uncovered.size(); i++) {
            absences[uncovered.get(i)]++;
        }
    }

    /** Short legs leave room for more work, so they decide where nothing else does, and now and then regardless. */
    private Weights guide() {
        boolean indifferent = weights.travel() == 0 && weights.preference() == 0;
        boolean blind = weights.preference() > 0 && hasUncovered() && random.nextDouble() < BLIND_RATE;
        return indifferent || blind ? compact : weights;
    }

    /** Any seat, and more often an empty one. */
    private int drawSeed() {
        if (!hasUncovered() || random.nextDouble() >= EMPTY_SEED_RATE) {
            return random.nextInt(problem.nodes.seats);
        }
        int visit = uncovered.get(random.nextInt(uncovered.size()));
        int seat;
        do {
            seat = problem.nodes.firstSeat[visit] + random.nextInt(problem.nodes.seatsOf(visit));
        } while (!current.floats(seat));
        return seat;
    }

    private boolean rebuilds(int seed, boolean mending, double limit) {
        toInsert.clear();
        if (shop.wantsSeats(problem.nodes.visitOf[seed])) {
            toInsert.add(problem.nodes.visitOf[seed]);
        }
        if (random.nextDouble() < (hasUncovered() ? CROWDED_TAIL_SWAP_RATE : TAIL_SWAP_RATE) && !tailSwap.at(seed)) {
            return false;
        }
        retryUncovered(seed, mending);
        return ruin.around(seed, weights.arePacking() && !mending ? Ruin.Style.PACKING : Ruin.Style.USUAL)
                && recreate.run(toInsert, weights, mending ? compact : guide(), limit)
                && (!mending || fallsLessShort());
    }

    private void retryUncovered(int seed, boolean atAnyTime) {
        boolean few = uncovered.size() <= UNCOVERED_PER_ROUND;
        for (int i = 0; i < Math.min(uncovered.size(), UNCOVERED_PER_ROUND); i++) {
            int visit = uncovered.get(few ? i : random.nextInt(uncovered.size()));
            int seat = problem.nodes.firstSeat[visit];
            if (atAnyTime
                    || (problem.nodes.open[seat] <= current.earliest[seed] + RUIN_REACH
                            && problem.nodes.close[seat] >= current.earliest[seed] - RUIN_REACH)) {
                toInsert.add(visit);
            }
        }
    }

    /**
     * Whether fewer required seats are empty than in the current solution, or ones that have been empty less often.
     * The hard ones thus get in, and easier ones come out to look for a place (the string removal paper's fleet rule).
     */
    private boolean fallsLessShort() {
        if (shop.solution.shortfall < current.shortfall) {
            return true;
        }
        long change = 0;
        for (int i = 0; i < toInsert.size(); i++) {
            int visit = toInsert.get(i);
            int seats = problem.nodes.seatsOf(visit);
            change += (absences[visit] + 1)
                    * (problem.demands.shortfall(visit, seats, shop.solution.filled[visit])
                            - problem.demands.shortfall(visit, seats, current.filled[visit]));
        }
        return change <= 0;
    }

    private void accept() {
        current.copyFrom(shop.solution);
        currentCost = weights.of(current);
        offer(current);
        uncovered.clear();
        for (int visit = 0; current.emptySeats > 0 && visit < problem.demands.count; visit++) {
            if (shop.wantsSeats(visit)) {
                uncovered.add(visit);
            }
        }
    }
}
