package org.tandem.repair.model;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;

/** What a repair is after, most important first. No amount of one goal makes up for an earlier one. */
@SuppressWarnings("EnumOrdinal") // The order is that of the levels of the score.
public enum Goal {
    VALIDITY,
    /** Required visits and pinned workers. */
    DEMANDS,
    COVERAGE,
    /** Workers who lose a visit that they had. */
    HANDOVERS,
    /** Visits with a new start. */
    MOVES,
    /** How far visits and breaks move, in milliseconds. */
    DISTANCE,
    /** The day's own cost, apart from coverage, in parts of {@link #COST_SCALE}. */
    COST;

    static final int HARD = 2;
    static final int SOFT = 5;
    static final double COST_SCALE = 10_000;

    /** Thousands of matches of this size still add up within a long. */
    private static final long LARGEST_MATCH = 100_000_000_000_000L;

    /** How far a score falls short of this goal. */
    public long missedBy(BendableLongScore score) {
        return -score.hardOrSoftScore(ordinal());
    }

    BendableLongScore weight() {
        return ordinal() < HARD
                ? BendableLongScore.ofHard(HARD, SOFT, ordinal(), 1)
                : BendableLongScore.ofSoft(HARD, SOFT, ordinal() - HARD, 1);
    }

    static long scaled(double cost) {
        return Math.max(-LARGEST_MATCH, Math.min(LARGEST_MATCH, Math.round(cost * COST_SCALE)));
    }
}
