package org.tandem.placing;

import org.jspecify.annotations.Nullable;

/**
 * What became of one visit between two drafts.
 *
 * @param before null for a visit that was added
 * @param after null for a visit that was cancelled
 */
public record Change(
        Type type,
        String visit,
        @Nullable Booking before,
        @Nullable Booking after,
        String sentence) {
    /** The gravest first. A visit has the first type that applies to it. */
    public enum Type {
        /** It has fewer workers than it had, and an empty seat. */
        UNCOVERED,
        CANCELLED,
        ADDED,
        /** It has more workers than it had. */
        COVERED,
        /** It has another worker, and perhaps another start too. */
        REASSIGNED,
        RETIMED
    }
}
