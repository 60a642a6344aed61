package org.tandem.store;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One state of a day, as the ids of its documents. A document never changes, so whatever is worked out from one can be
 * cached under its id.
 *
 * @param matrixDocument an earlier day file with the travel times that the day brought, if its own leaves them out
 * @param travelDocument what the roads added. Versions that share it also share the travel times that the day brought
 * @param lowerBound no plan for this day costs less, whatever becomes of the present one
 */
public record Version(
        UUID organisation,
        long dayDocument,
        @Nullable Long matrixDocument,
        long travelDocument,
        @Nullable Long planDocument,
        @Nullable PlanSummary plan,
        @Nullable Double lowerBound) {

    /** The day file that holds whatever travel times the day brought. */
    public long documentWithMatrices() {
        return matrixDocument == null ? dayDocument : matrixDocument;
    }

    List<Long> documents() {
        return Stream.of(dayDocument, matrixDocument, travelDocument, planDocument)
                .filter(Objects::nonNull)
                .toList();
    }
}
