package org.tandem.exact;

import org.tandem.colgen.Limit;

/** One side of a branch. */
sealed interface Decision {
    /** The visit starts, or has its start reserved, from one time to another. */
    record Starts(int visit, long from, long to) implements Decision {}

    /** A {@link Count} is limited. */
    record Counts(Limit<Choice> limit) implements Decision {}

    /** The greatest lateness of the schedule lies from one length to another. */
    record WorstLateness(long least, long most) implements Decision {}
}
