package org.tandem.colgen;

/** A row beside the demands. An open side is infinite. */
public record Limit<C>(Measure<C> measure, double least, double most) {

    public static <C> Limit<C> atLeast(Measure<C> measure, double least) {
        return new Limit<>(measure, least, Double.POSITIVE_INFINITY);
    }

    public static <C> Limit<C> atMost(Measure<C> measure, double most) {
        return new Limit<>(measure, Double.NEGATIVE_INFINITY, most);
    }

    /** Both this limit and another on the same measure. */
    public Limit<C> and(Limit<C> other) {
        return new Limit<>(measure, Math.max(least, other.least), Math.min(most, other.most));
    }
}
