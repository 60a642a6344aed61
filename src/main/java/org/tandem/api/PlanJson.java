package org.tandem.api;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.tandem.files.Keyword;
import org.tandem.store.PlanSummary;

@Schema(name = "PlanSummary")
record PlanJson(
        @Schema(enumeration = {"optimal", "feasible", "incomplete"})
        String status,

        double cost,
        int uncoveredVisits) {

    static @Nullable PlanJson of(@Nullable PlanSummary plan) {
        return plan == null ? null : new PlanJson(Keyword.of(plan.status()), plan.cost(), plan.uncoveredVisits());
    }
}
