package org.tandem.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.tandem.colgen.Limit;
import org.tandem.colgen.Mix;
import org.tandem.colgen.Priced;
import org.tandem.colgen.Prices;
import org.tandem.colgen.Subproblem;

/** One node of the tree: its region of the model, with the pricing, the cuts and the forks that go with it. */
final class RouteNode implements Subproblem<Choice, Decision> {
    private static final List<Labelling.Effort> PRICERS = List.of(Labelling.Effort.values());
    private static final int CUT_ROUNDS_AT_ROOT = 25;
    private static final int CUT_ROUNDS_BELOW = 1;

    /** Cutting stops when a round closes less than this share of what all rounds before it did. */
    private static final double TAILING_OFF = 0.02;

    private final RouteModel model;
    private final Region region;
    private final int depth;

    /** Until then, the bound of a clustered run could still fall. */
    private boolean clustersSettled;

    private int cutRounds;
    private double costBeforeCuts;
    private double costBeforeLastCuts;

    RouteNode(RouteModel model, Region region, int depth) {
        this.model = model;
        this.region = region;
        this.depth = depth;
        this.clustersSettled = !model.clusters.expandAt(depth);
    }

    @Override
    public boolean admits(Choice choice) {
        if (choice instanceof Path path) {
            long[] starts = region.earliestStarts(path, model.timeCuts.areOn());
            return starts != null
                    && (model.visits.latenessWeight == 0 || path.workers.lateness(path.visits, starts) <= path.lateness)
                    && model.memory.allows(path);
        }
        return region.allows((Vacancy) choice);
    }

    @Override
    public List<Limit<Choice>> limits() {
        List<Limit<Choice>> limits = new ArrayList<>(region.limits);
        limits.addAll(model.subsetRows.limits());
        limits.addAll(model.timeCuts.limits());
        return limits;
    }

    @Override
    public double fixedCost() {
        return model.visits.maxLatenessWeight * region.worstLateness;
    }

    @Override
    public int pricers() {
        return PRICERS.size();
    }

    @Override
    public Priced<Choice> price(int pricer, Prices<Choice> prices, BooleanSupplier stop) {
        Priced<Choice> priced = model.labelling.price(region, prices, PRICERS.get(pricer), stop);
        return clustersSettled ? priced : new Priced<>(priced.columns(), priced.saving(), false);
    }

    @Override
    public boolean tighten(Mix<Choice> optimum) {
        if (!clustersSettled) {
            clustersSettled = !model.clusters.expand(optimum);
            return true;
        }
        return model.memory.learnFrom(optimum) || cut(optimum);
    }

    private boolean cut(Mix<Choice> optimum) {
        double cost = optimum.cost();
        if (cutRounds == 0) {
            costBeforeCuts = cost;
        }
        boolean tailsOff = cutRounds > 2 && cost - costBeforeLastCuts <= TAILING_OFF * (cost - costBeforeCuts);
        if (tailsOff || cutRounds++ >= (depth == 0 ? CUT_ROUNDS_AT_ROOT : CUT_ROUNDS_BELOW)) {
            return false;
        }
        costBeforeLastCuts = cost;
        boolean timeCut = model.timeCuts.separate(optimum);
        // While paths disagree about a shared start, splitting its window does more than subset rows, and costs less.
        boolean subsetCut = model.labelling.isLight()
                && new WindowSplits(model, region, optimum).ofClashes(true).isEmpty()
                && model.subsetRows.separate(optimum);
        return timeCut || subsetCut;
    }

    @Override
    public void harvest(Mix<Choice> mix) {
        model.harvester.accept(mix);
    }

    @Override
    public List<List<Decision>> forks(Mix<Choice> mix) {
        return Forks.of(model, region, mix);
    }
}
