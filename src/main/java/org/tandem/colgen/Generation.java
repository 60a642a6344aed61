package org.tandem.colgen;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Column generation: solves the master, prices, adds what improves it, and goes round again.
 *
 * <p>The cheapest pricer that finds something is the one used. It first prices at a point between the master's duals
 * and the best prices so far, which damps the duals' swings (Wentges, "Weighted Dantzig-Wolfe Decomposition").
 */
final class Generation<C extends Column> {
    private static final double SMOOTHING = 0.6;
    private static final int ROUNDS_A_LOOK = 5;

    /** Shares of the distance to the cutoff: of the master's fall between two looks, and of its lead over the bound. */
    private static final double CRAWL = 0.02;

    private static final double NEGLIGIBLE = 0.05;

    /** A price is small if it is below this share of the master's lead over the bound. */
    private static final double COARSE = 0.01;

    private static final int ROUNDS_A_COARSE_BOUND = 2 * ROUNDS_A_LOOK;
    private static final double PENALTY_GROWTH = 8;
    private static final int MOST_PENALTY_RISES = 7;

    /** How a run ended. */
    enum Outcome {
        /** No column improves the master. */
        CONVERGED,
        /** The master is near the bound and far below the cutoff, so branching will do more than pricing. */
        STALLED,
        /** The bound shows that there is nothing better than the incumbent here. */
        RULED_OUT,
        /** It was stopped, or the linear solver failed. */
        CUT_SHORT
    }

    private final Master<C> master;
    private final Host<C> host;
    private final CostScale scale;
    private final int[] demands;
    private final double[] priceFloors;
    private final double leastPenalty;

    private @Nullable Prices<C> centre;
    private double centreValue;
    private double bound;

    Generation(Model<C, ?> model, Master<C> master, Host<C> host) {
        this.master = master;
        this.host = host;
        this.scale = model.scale();
        this.demands = model.demands();
        this.priceFloors = model.priceFloors();
        this.leastPenalty =
                model.standingColumns().stream().mapToDouble(Column::cost).reduce(1000 * scale.tolerance(), Math::max);
    }

    /** The bound that the last run ended with. */
    double bound() {
        return bound;
    }

    /** What a solution must cost less than to be of interest. */
    double cutoff() {
        return Math.min(host.incumbent(), scale.ceiling());
    }

    /** Solves the subproblem's relaxation, given a bound that it is already known to have. */
    Outcome run(Subproblem<C, ?> subproblem, double known, boolean mayStall, DoubleConsumer boundRose) {
        bound = known;
        double penalty = begin(subproblem);
        int rises = 0;
        double earlierCost = Double.POSITIVE_INFINITY;
        for (int round = 1; !host.stopRequested() && master.solve(); round++) {
            double cost = master.cost() + subproblem.fixedCost();
            double negligible = mayStall ? NEGLIGIBLE * (cutoff() - cost) : 0;
            boolean crawls = false;
            if (round % ROUNDS_A_LOOK == 0) {
                // The cheapest pricer can go on finding crumbs for long, and it never gives a bound.
                crawls = earlierCost - cost < CRAWL * Math.abs(cutoff() - cost);
                if (round % ROUNDS_A_COARSE_BOUND == 0 && earlierCost - cost < CRAWL * (cost - bound)) {
                    boundCoarsely(subproblem, cost, boundRose);
                }
                earlierCost = cost;
            }
            List<C> found = cost <= bound + Math.max(scale.tolerance(), negligible)
                    ? List.of()
                    : price(subproblem, crawls ? 1 : 0, subproblem.pricers(), boundRose);
            if (scale.rulesOutBetter(bound, cutoff())) {
                return Outcome.RULED_OUT;
            }
            if (!found.isEmpty()) {
                master.trim();
                found.forEach(master::add);
            } else if (master.usesSurplus()) {
                master.allowSurplus(false);
            } else if (master.usesStandIns() && rises++ < MOST_PENALTY_RISES) {
                penalty *= PENALTY_GROWTH;
                master.setPenalty(penalty);
            } else {
                Outcome outcome = mayStall && cost > bound + scale.tolerance() ? Outcome.STALLED : Outcome.CONVERGED;
                return host.stopRequested() ? Outcome.CUT_SHORT : outcome;
            }
        }
        return Outcome.CUT_SHORT;
    }

    /**
     * Tries for a bound from the large prices alone. Where costs come in tiers, few demands have large prices, so this
     * settles the top tier cheaply on a problem whose exact pricing is otherwise out of reach.
     */
    private void boundCoarsely(Subproblem<C, ?> subproblem, double cost, DoubleConsumer boundRose) {
        Prices<C> coarse = master.prices().coarsened(priceFloors, COARSE * (cost - bound));
        long large = IntStream.range(0, demands.length)
                .filter(demand -> coarse.ofDemand(demand) > priceFloors[demand])
                .count();
        if (large < demands.length / 2) {
            int pricer = Math.min(1, subproblem.pricers() - 1);
            raiseBound(subproblem, coarse, subproblem.price(pricer, coarse, host::stopRequested), boundRose);
        }
    }

    private void raiseBound(Subproblem<C, ?> subproblem, Prices<C> prices, Priced<C> priced, DoubleConsumer boundRose) {
        double value = valueAt(subproblem, prices, priced);
        if (priced.exact() && value > bound) {
            bound = value;
            boundRose.accept(bound);
        }
    }

    /** Guesses the relaxation's cost from a few rounds of the cheapest pricer. The guess is never too low. */
    double estimate(Subproblem<C, ?> subproblem, double parentCost, int rounds) {
        begin(subproblem);
        for (int round = 0; master.solve(); round++) {
            double cost = master.cost() + subproblem.fixedCost();
            boolean done = round == rounds || cost <= parentCost + scale.tolerance() || host.stopRequested();
            List<C> found = done ? List.of() : price(subproblem, 0, 1, ignored -> {});
            if (found.isEmpty()) {
                return cost;
            }
            found.forEach(master::add);
        }
        return parentCost;
    }

    /**
     * Returns the first penalty: enough that one whole stand-in rules a node out and undercuts no standing column, and
     * little more, as it swings the duals.
     */
    private double begin(Subproblem<C, ?> subproblem) {
        double range = Math.max(cutoff() - scale.floor(), leastPenalty);
        double penalty = Math.scalb(2.0, Math.getExponent(range));
        master.restrictTo(subproblem);
        master.setPenalty(penalty);
        master.allowSurplus(true);
        centre = null;
        return penalty;
    }

    /** New columns that improve the master, from the first pricer in the range that has any. */
    private List<C> price(Subproblem<C, ?> subproblem, int first, int pricers, DoubleConsumer boundRose) {
        Prices<C> duals = master.prices();
        if (centre != null && first == 0) {
            List<C> found = improving(
                    priceAt(subproblem, 0, duals.towards(centre, SMOOTHING)).columns(), duals);
            if (!found.isEmpty()) {
                return found;
            }
        }
        for (int pricer = Math.min(first, pricers - 1); pricer < pricers; pricer++) {
            Priced<C> priced = priceAt(subproblem, pricer, duals);
            raiseBound(subproblem, duals, priced, boundRose);
            List<C> found = improving(priced.columns(), duals);
            if (priced.exact() || !found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    private Priced<C> priceAt(Subproblem<C, ?> subproblem, int pricer, Prices<C> prices) {
        Priced<C> priced = subproblem.price(pricer, prices, host::stopRequested);
        double value = valueAt(subproblem, prices, priced);
        if (centre == null || value > centreValue) {
            centre = prices;
            centreValue = value;
        }
        return priced;
    }

    /** The Lagrangian function: a bound if the pricing was exact, and otherwise a hopeful guess at one. */
    private double valueAt(Subproblem<C, ?> subproblem, Prices<C> prices, Priced<C> priced) {
        return subproblem.fixedCost() + prices.worth(demands) + master.standingSaving(prices) + priced.saving();
    }

    private List<C> improving(List<C> columns, Prices<C> duals) {
        return columns.stream()
                .filter(column -> duals.reducedCost(column) < -scale.tolerance() / 1000 && !master.has(column))
                .toList();
    }
}
