package org.tandem.colgen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Picks the fork that raises the bound most on all its sides, by trying them (Achterberg, Koch and Martin, "Branching
 * rules revisited"). Many get a glance at the master alone; the best few also get some rounds of pricing.
 */
final class StrongBranching<C extends Column, D> {
    private static final int GLANCED = 10;
    private static final int STUDIED = 3;
    private static final int GLANCE_ROUNDS = 0;
    private static final int STUDY_ROUNDS = 3;

    /** One side of a fork, with a guess at its relaxation's cost. */
    record Side<D>(D decision, double estimate) {}

    private record Trial<D>(List<Side<D>> sides, double score) {}

    private final Model<C, D> model;
    private final Generation<C> generation;
    private final Host<C> host;

    StrongBranching(Model<C, D> model, Generation<C> generation, Host<C> host) {
        this.model = model;
        this.generation = generation;
        this.host = host;
    }

    List<Side<D>> choose(List<D> decisions, double cost, List<List<D>> forks) {
        List<Trial<D>> trials = forks.stream()
                .limit(GLANCED)
                .map(fork -> new Trial<>(
                        fork.stream().map(side -> new Side<>(side, cost)).toList(), 0))
                .toList();
        if (trials.size() > STUDIED) {
            trials = bestOf(trials, STUDIED, decisions, cost, GLANCE_ROUNDS);
        }
        if (trials.size() > 1) {
            trials = bestOf(trials, 1, decisions, cost, STUDY_ROUNDS);
        }
        return trials.get(0).sides();
    }

    private List<Trial<D>> bestOf(List<Trial<D>> trials, int kept, List<D> decisions, double cost, int rounds) {
        List<Trial<D>> tried = new ArrayList<>();
        for (Trial<D> trial : trials) {
            tried.add(host.stopRequested() ? trial : attempt(trial, decisions, cost, rounds));
            boolean closesNode = tried.get(tried.size() - 1).sides().stream()
                    .allMatch(side -> model.scale().rulesOutBetter(side.estimate(), generation.cutoff()));
            if (closesNode && kept == 1) {
                return List.of(tried.get(tried.size() - 1));
            }
        }
        tried.sort(Comparator.comparingDouble(trial -> -trial.score()));
        return tried.subList(0, kept);
    }

    /** The score is the product of the sides' gains, each counted only as far as it is needed. */
    private Trial<D> attempt(Trial<D> trial, List<D> decisions, double cost, int rounds) {
        double gap = Math.max(generation.cutoff() - cost, model.scale().tolerance());
        List<Side<D>> sides = new ArrayList<>();
        double score = 1;
        for (Side<D> side : trial.sides()) {
            List<D> deeper = new ArrayList<>(decisions);
            deeper.add(side.decision());
            double estimate = model.restrict(deeper)
                    .map(subproblem -> generation.estimate(subproblem, cost, rounds))
                    .orElse(Double.POSITIVE_INFINITY);
            sides.add(new Side<>(side.decision(), estimate));
            score *= Math.max(1e-4, Math.min(1, (estimate - cost) / gap));
        }
        return new Trial<>(sides, score);
    }
}
