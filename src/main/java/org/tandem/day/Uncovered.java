package org.tandem.day;

/** Why a visit has an empty seat, as a code for programs and a sentence for people. */
public record Uncovered(String visit, Reason reason, String message) {

    /** The first three mean that nobody ever could; the last that others came first. */
    public enum Reason {
        /** Too few allowed workers have the skills. */
        NO_SKILL,
        /** Such workers exist, but too few could do it even with nothing else to do. */
        OUTSIDE_SHIFTS,
        /** No road leads there and back. */
        UNREACHABLE,
        /** It could be done, but not beside the rest of the plan. */
        CROWDED_OUT
    }
}
