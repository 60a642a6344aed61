package org.tandem.colgen;

import java.util.List;
import java.util.function.BooleanSupplier;

/** One node's part of a {@link Model}. */
public interface Subproblem<C extends Column, D> {
    /** Whether a column made elsewhere in the tree may be picked here. */
    boolean admits(C column);

    /** The branches' and the cuts' rows, at most one for each measure. */
    List<Limit<C>> limits();

    /** A cost that every solution here has on top of its columns'. */
    double fixedCost();

    /** How many pricers there are. They are numbered from the cheapest, and the last is exact. */
    int pricers();

    /** Looks for admitted columns with a negative reduced cost. */
    Priced<C> price(int pricer, Prices<C> prices, BooleanSupplier stop);

    /**
     * Sees the relaxed optimum, and may tighten the relaxation by cutting it off.
     *
     * @return whether the limits, the admitted columns or the pricing have changed
     */
    boolean tighten(Mix<C> optimum);

    /** Makes what solution it can of the mix, and tells whoever keeps the incumbent. */
    void harvest(Mix<C> mix);

    /** Ways to split this part so that no side holds the mix, the most promising first. Each lists its sides. */
    List<List<D>> forks(Mix<C> mix);
}
