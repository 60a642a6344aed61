package org.tandem.planner;

/** Which engines plan a day. */
public enum Method {
    /** The search and branch-and-price side by side, until a proof or the time limit. */
    AUTO,
    /** The search alone: no bound, and every core on the plan. */
    SEARCH,
    /** Branch-and-price alone, from the plan of a brief search. */
    EXACT
}
