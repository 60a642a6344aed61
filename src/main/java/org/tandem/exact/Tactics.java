package org.tandem.exact;

/**
 * The options of a branch-and-price.
 *
 * @param expandEverywhere whether clusters grow at every node, and not only at the root
 * @param dropIdleArcs whether to leave out legs after which a worker would surely wait long
 */
public record Tactics(Clustering clustering, boolean expandEverywhere, boolean dropIdleArcs, TimeCuts timeCuts) {
    public static final Tactics USUAL = new Tactics(Clustering.NONE, true, false, TimeCuts.LIMITED);

    /** Which visits each worker is offered. */
    public enum Clustering {
        /** All. */
        NONE,
        /** Those that like the worker. */
        PREFERRED,
        /** The dozen that like the worker most. */
        FIXED,
        /** Workers take turns to pick their favourite, and no two are offered the same seat. */
        DISJOINT
    }

    /** Which time-indexed cuts enforce dependencies, beside the splitting of windows. */
    public enum TimeCuts {
        NONE,
        /** Only those that the mix breaks as badly as it can. */
        LIMITED,
        FULL
    }

    public Tactics withClustering(Clustering newClustering) {
        return new Tactics(newClustering, expandEverywhere, dropIdleArcs, timeCuts);
    }

    /** Whether every schedule is considered, so that a bound holds for the whole problem. */
    public boolean isExact() {
        return clustering == Clustering.NONE && !dropIdleArcs;
    }
}
