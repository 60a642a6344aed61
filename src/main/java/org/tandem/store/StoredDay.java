package org.tandem.store;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A day's current revision, with the ids of its documents. A document never changes, so whatever is worked out from
 * one can be cached under its id.
 */
public record StoredDay(
        UUID organisation,
        DaySummary summary,
        long dayDocument,
        long travelDocument,
        @Nullable Long planDocument) {}
