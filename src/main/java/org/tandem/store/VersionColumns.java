package org.tandem.store;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Plan;

/** A {@link Version} within the row of a revision or a proposal. */
@Embeddable
class VersionColumns {
    @Column(name = "day_document")
    long dayDocument;

    @Column(name = "matrix_document")
    @Nullable
    Long matrixDocument;

    @Column(name = "travel_document")
    long travelDocument;

    @Column(name = "plan_document")
    @Nullable
    Long planDocument;

    @Column(name = "plan_status")
    @Enumerated(EnumType.STRING)
    Plan.@Nullable Status planStatus;

    @Column(name = "plan_cost")
    @Nullable
    Double planCost;

    @Column(name = "uncovered_visits")
    @Nullable
    Integer uncoveredVisits;

    @Column(name = "lower_bound")
    @Nullable
    Double lowerBound;

    VersionColumns() {}

    VersionColumns(Version version) {
        dayDocument = version.dayDocument();
        matrixDocument = version.matrixDocument();
        travelDocument = version.travelDocument();
        planDocument = version.planDocument();
        lowerBound = version.lowerBound();
        PlanSummary plan = version.plan();
        if (plan != null) {
            planStatus = plan.status();
            planCost = plan.cost();
            uncoveredVisits = plan.uncoveredVisits();
        }
    }

    Version toVersion(UUID organisation) {
        PlanSummary plan = planStatus == null || planCost == null || uncoveredVisits == null
                ? null
                : new PlanSummary(planStatus, planCost, uncoveredVisits);
        return new Version(organisation, dayDocument, matrixDocument, travelDocument, planDocument, plan, lowerBound);
    }
}
