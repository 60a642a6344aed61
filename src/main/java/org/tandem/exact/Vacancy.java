package org.tandem.exact;

/** Leaves a seat of a partial visit empty, or all seats of another. Each exists once, and equals only itself. */
final class Vacancy implements Choice {
    final int visit;

    private final int[] demands;
    private final double cost;
    private final int most;

    Vacancy(int visit, int[] demands, double cost, int most) {
        this.visit = visit;
        this.demands = demands;
        this.cost = cost;
        this.most = most;
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public int block() {
        return STANDING;
    }

    @Override
    public int[] demands() {
        return demands;
    }

    @Override
    public int most() {
        return most;
    }
}
