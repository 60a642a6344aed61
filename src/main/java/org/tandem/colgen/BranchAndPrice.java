package org.tandem.colgen;

import java.util.List;
import java.util.Optional;
import org.tandem.colgen.Frontier.Node;
import org.tandem.colgen.Frontier.Trail;
import org.tandem.colgen.Generation.Outcome;

/**
 * Branch-and-bound in which each node's relaxation is solved by column generation.
 *
 * <p>Only a bound closes a node. One that can be neither closed nor split is set aside with its bound, so that a
 * weak pricer, a missing branching rule or a failing linear solver can cost a proof, but never make a false one.
 */
public final class BranchAndPrice<C extends Column, D> {
    private final Model<C, D> model;
    private final Host<C> host;
    private final CostScale scale;
    private final Master<C> master;
    private final Generation<C> generation;
    private final StrongBranching<C, D> branching;
    private final Frontier<C, D> frontier = new Frontier<>();

    /** The least bound of the nodes that were set aside. */
    private double setAside = Double.POSITIVE_INFINITY;

    private BranchAndPrice(Model<C, D> model, Host<C> host, Master<C> master) {
        this.model = model;
        this.host = host;
        this.scale = model.scale();
        this.master = master;
        this.generation = new Generation<>(model, master, host);
        this.branching = new StrongBranching<>(model, generation, host);
    }

    /**
     * Searches until every node is closed or the host stops it.
     *
     * @return a bound such that no solution is cheaper than both it and the host's incumbent. It is infinite if
     *     nothing is cheaper than the incumbent, or if there is none and no solution exists
     */
    public static <C extends Column, D> double solve(Model<C, D> model, Host<C> host) {
        try (Master<C> master = new Master<>(model)) {
            return new BranchAndPrice<>(model, host, master).search();
        }
    }

    private double search() {
        frontier.add(new Node<>(null, 0, scale.floor(), scale.floor(), List.of()));
        while (!frontier.isEmpty() && !host.stopRequested()) {
            Node<C, D> node = frontier.take();
            if (!scale.rulesOutBetter(node.bound(), generation.cutoff())) {
                Optional<Subproblem<C, D>> subproblem = model.restrict(node.decisions());
                subproblem.ifPresent(part -> explore(node, part));
                host.bounded(boundWith(Double.POSITIVE_INFINITY));
            }
        }
        return boundWith(Double.POSITIVE_INFINITY);
    }

    /** The overall bound, given that of the node in hand. */
    private double boundWith(double inHand) {
        double bound = Math.min(inHand, Math.min(setAside, frontier.bound()));
        return scale.rulesOutBetter(bound, generation.cutoff()) ? Double.POSITIVE_INFINITY : scale.roundUp(bound);
    }

    private void explore(Node<C, D> node, Subproblem<C, D> subproblem) {
        node.basis().forEach(master::add);
        double bound = node.bound();
        boolean mayStall = true;
        while (true) {
            host.takeColumns().forEach(master::add);
            Outcome outcome = generation.run(subproblem, bound, mayStall, risen -> host.bounded(boundWith(risen)));
            bound = generation.bound();
            if (outcome == Outcome.RULED_OUT) {
                return;
            }
            if (outcome == Outcome.CUT_SHORT) {
                setAside = Math.min(setAside, bound);
                return;
            }
            Mix<C> mix = master.mix();
            subproblem.harvest(mix);
            if (scale.rulesOutBetter(bound, generation.cutoff())) {
                return;
            }
            if (!subproblem.tighten(mix)) {
                List<List<D>> forks = subproblem.forks(mix);
                if (!forks.isEmpty()) {
                    split(node, bound, mix.columns(), mix.cost() + subproblem.fixedCost(), forks);
                    return;
                }
                if (outcome == Outcome.CONVERGED) {
                    setAside = Math.min(setAside, bound);
                    return;
                }
                mayStall = false;
            }
        }
    }

    private void split(Node<C, D> node, double bound, List<C> basis, double cost, List<List<D>> forks) {
        for (StrongBranching.Side<D> side : branching.choose(node.decisions(), cost, forks)) {
            Trail<D> trail = new Trail<>(side.decision(), node.trail());
            frontier.add(new Node<>(trail, node.depth() + 1, bound, side.estimate(), basis));
        }
    }
}
