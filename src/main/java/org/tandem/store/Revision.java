package org.tandem.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One step in a day's history. Numbers count from 1, and each revision was made against the one before it. */
public record Revision(
        int number,
        Change change,
        String author,
        Instant madeAt,
        @Nullable PlanSummary plan) {

    /** What made the revision. */
    public enum Change {
        UPLOAD,
        SOLVE
    }
}
