package org.tandem.placing;

import org.jspecify.annotations.Nullable;
import org.tandem.day.Minutes;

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
    /** A visit that moves by less than this is hardly news to its client or its workers. */
    private static final long NOTICEABLE = 5 * Minutes.ONE;

    /** How far a visit that only has another time has moved, either way. Nought for any other change. */
    public long slide() {
        return type == Type.RETIMED && before != null && after != null ? Math.abs(after.start() - before.start()) : 0;
    }

    public boolean isSlight() {
        return type == Type.RETIMED && slide() < NOTICEABLE;
    }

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
