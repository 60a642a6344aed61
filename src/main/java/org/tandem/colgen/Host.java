package org.tandem.colgen;

import java.util.List;

/** Whoever runs a branch-and-price, and keeps the best solution found by it or by anything else. */
public interface Host<C> {
    /** The cost of the best solution known; infinite if there is none. It never rises. */
    double incumbent();

    /** Polled often. Once it is true, the solve returns with the bound that it has. */
    boolean stopRequested();

    /** Good columns from elsewhere that have not been handed over yet. */
    List<C> takeColumns();

    /** Hears the bound after each round of exact pricing. No solution is cheaper than both it and the incumbent. */
    void bounded(double bound);
}
