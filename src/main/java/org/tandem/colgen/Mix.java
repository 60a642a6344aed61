package org.tandem.colgen;

import java.util.List;

/** A solution of the relaxation: columns picked in fractions. */
public record Mix<C>(List<Share<C>> shares, double cost) {
    /** Amounts within this of a whole number are whole. */
    public static final double WHOLE = 1e-6;

    /** A column, and how much of it is picked. */
    public record Share<C>(C column, double amount) {}

    public double total(Measure<C> measure) {
        double total = 0;
        for (Share<C> share : shares) {
            total += share.amount() * measure.of(share.column());
        }
        return total;
    }

    public List<C> columns() {
        return shares.stream().map(Share::column).toList();
    }
}
