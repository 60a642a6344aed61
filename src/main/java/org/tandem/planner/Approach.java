package org.tandem.planner;

import org.tandem.exact.Tactics.Clustering;

/** The advanced settings that the board and the HTTP routes offer. */
public record Approach(Method method, Clustering clustering) {
    public static final Approach USUAL = new Approach(Method.AUTO, Clustering.NONE);
}
