package org.tandem.day;

import java.util.Arrays;
import java.util.Optional;

/** Named weights for preference against travel. Coverage comes first in all. The names are stored, so they never change. */
public enum Balance {
    PREFERENCE(Objective.DEFAULT.preference(), "Preferences first"),
    BALANCED(3, "Balanced"),
    TRAVEL(0.1, "Least travel");

    /** That of a day file which gives no weights. */
    public static final Balance USUAL = PREFERENCE;

    private final double minutesForAPoint;
    private final String label;

    Balance(double minutesForAPoint, String label) {
        this.minutesForAPoint = minutesForAPoint;
        this.label = label;
    }

    /** Empty for weights of a day's own. */
    public static Optional<Balance> of(Objective weights) {
        return Arrays.stream(values())
                .filter(balance -> balance.in(weights).equals(weights))
                .findFirst();
    }

    /** What the weights say about lateness stays. */
    public Objective in(Objective weights) {
        Objective usual = Objective.DEFAULT;
        return new Objective(
                usual.uncovered(), minutesForAPoint, usual.travel(), weights.lateness(), weights.maxLateness());
    }

    public String label() {
        return label;
    }
}
