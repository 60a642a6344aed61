package org.tandem.store;

import org.tandem.day.Plan;

/** What a list shows of a plan. */
public record PlanSummary(Plan.Status status, double cost, int uncoveredVisits) {
    public static PlanSummary of(Plan plan) {
        return new PlanSummary(plan.status(), plan.cost(), plan.uncovered().size());
    }
}
