package org.tandem.longterm;

import java.util.UUID;
import org.tandem.recurrence.LongTermPlan;
import org.tandem.store.LongTermSummary;

/** A long-term plan at one revision. */
public record OpenPlan(LongTermSummary summary, LongTermPlan plan) {

    public UUID id() {
        return summary.id();
    }

    public int revision() {
        return summary.revision();
    }
}
