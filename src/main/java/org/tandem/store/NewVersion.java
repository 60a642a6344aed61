package org.tandem.store;

import org.jspecify.annotations.Nullable;

/**
 * A state to be stored, as an earlier version and the documents that differ from it. Each null keeps the earlier one.
 *
 * @param sharesMatrices whether the new day file leaves out travel times that the earlier version brought
 */
@SuppressWarnings("ArrayRecordComponent") // Megabytes on their way to the database, never compared or changed.
public record NewVersion(
        Version from,
        byte @Nullable [] dayFile,
        boolean sharesMatrices,
        byte @Nullable [] travel,
        byte @Nullable [] planFile,
        @Nullable PlanSummary plan,
        @Nullable Double lowerBound) {

    public static NewVersion sameAs(Version version) {
        return new NewVersion(version, null, false, null, null, version.plan(), version.lowerBound());
    }

    /** A changed day, which no earlier bound holds for. If there was a plan, it needs a new one. */
    public NewVersion withDay(byte[] changed, boolean sharingMatrices, byte @Nullable [] changedTravel) {
        return new NewVersion(from, changed, sharingMatrices, changedTravel, planFile, plan, null);
    }

    public NewVersion withPlan(byte[] changed, PlanSummary summary, @Nullable Double bound) {
        return new NewVersion(from, dayFile, sharesMatrices, travel, changed, summary, bound);
    }

    public NewVersion withBound(@Nullable Double bound) {
        return new NewVersion(from, dayFile, sharesMatrices, travel, planFile, plan, bound);
    }

    /** Adds the new documents to the day. */
    Version storeIn(DayRow day) {
        Long matrices = from.matrixDocument();
        if (dayFile != null) {
            matrices = sharesMatrices ? from.documentWithMatrices() : null;
        }
        return new Version(
                day.organisation,
                dayFile == null ? from.dayDocument() : DocumentRow.add(day, dayFile),
                matrices,
                travel == null ? from.travelDocument() : DocumentRow.add(day, travel),
                planFile == null ? from.planDocument() : Long.valueOf(DocumentRow.add(day, planFile)),
                plan,
                lowerBound);
    }
}
