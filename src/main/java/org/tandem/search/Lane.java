package org.tandem.search;

import java.util.SplittableRandom;

/** One thread's walk from solution to solution: ruin, recreate, and accept by simulated annealing. */
final class Lane {
    private static final double TAIL_SWAP_RATE = Tune.of("tail", 0.25);
    private static final double EMPTY_SEED_RATE = Tune.of("eseed", 0.3);
    private static final int UNCOVERED_PER_ROUND = (int) Tune.of("uncov", 10);
    private static final double BLIND_RATE = Tune.of("blind", 0.1);

    /** A worse solution by less than this is an equal one, and equal ones are accepted. */
    private static final double TIE = 1e-6;

    private final Problem problem;
    private final Workshop shop;
    private final SplittableRandom random;
    private final NodeSet toInsert;
    private final Ruin ruin;
    private final TailSwap tailSwap;
    private final Recreate recreate;

    /** The day's weights, with a little travel if they have none: short legs leave room for more work. */
    private final Weights guide;

    private final Weights blindGuide;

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
        Weights weights = problem.weights;
        guide = weights.travel() > 0 ? weights : weights.withTravel(1e-9);
        blindGuide = guide.withoutPreference();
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

    /** Continues the walk from another solution. */
    void moveTo(Solution solution) {
        shop.editor.restore(solution);
        accept();
    }

    /** Keeps a solution from elsewhere if it is the best yet, without disturbing the walk. */
    void offer(Solution solution) {
        double cost = problem.cost(solution);
        if (cost < bestCost - TIE) {
            best.copyFrom(solution);
            bestCost = cost;
        }
    }

    /** Inserts all that fits into the current solution. */
    void fill() {
        if (recreate.run(uncovered, guide, Double.POSITIVE_INFINITY)) {
            accept();
        }
        shop.editor.restore(current);
    }

    /**
     * One round.
     *
     * @param coverageOnly whether preferences should give way to packing the routes tightly
     * @param mendShortfall whether to go after required visits at any cost
     */
    void step(double temperature, boolean coverageOnly, boolean mendShortfall) {
        boolean mending = mendShortfall && best.shortfall > 0 && hasUncovered();
        double limit = mending
                ? problem.shortfallWeight * (current.shortfall + 1.5)
                : currentCost + TIE - temperature * Math.log(1 - random.nextDouble());
        boolean blind = problem.weights.preference() > 0
                && hasUncovered()
                && random.nextDouble() < (coverageOnly || mending ? 0.9 : BLIND_RATE);

        if (destroy()
                && recreate.run(toInsert, blind ? blindGuide : guide, limit)
                && (!mending || fallsLessShort())) {
            accept();
        } else {
            shop.editor.restore(current);
        }
        for (int i = 0; mending && i < uncovered.size(); i++) {
            absences[uncovered.get(i)]++;
        }
    }

    private boolean destroy() {
        toInsert.clear();
        int seed = random.nextInt(problem.nodes.seats);
        if (hasUncovered() && random.nextDouble() < EMPTY_SEED_RATE) {
            int visit = uncovered.get(random.nextInt(uncovered.size()));
            seed = problem.nodes.firstSeat[visit] + random.nextInt(problem.nodes.seatsOf(visit));
            toInsert.add(visit);
        }
        if (random.nextDouble() < TAIL_SWAP_RATE && !tailSwap.at(seed)) {
            return false;
        }
        boolean few = uncovered.size() <= UNCOVERED_PER_ROUND;
        for (int i = 0; i < Math.min(uncovered.size(), UNCOVERED_PER_ROUND); i++) {
            toInsert.add(uncovered.get(few ? i : random.nextInt(uncovered.size())));
        }
        return ruin.around(seed);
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
        currentCost = problem.cost(current);
        offer(current);
        uncovered.clear();
        for (int visit = 0; current.emptySeats > 0 && visit < problem.demands.count; visit++) {
            if (shop.wantsSeats(visit)) {
                uncovered.add(visit);
            }
        }
    }
}
