package org.tandem.store;

import java.util.UUID;

/** A day at its current revision. */
public record StoredDay(DaySummary summary, Version version) {
    public UUID organisation() {
        return version.organisation();
    }

    public UUID id() {
        return summary.id();
    }

    public int revision() {
        return summary.revision();
    }
}
