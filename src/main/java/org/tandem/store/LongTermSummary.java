package org.tandem.store;

import java.util.UUID;

/** A long-term plan at one of its revisions. */
public record LongTermSummary(UUID organisation, UUID id, String name, int revision) {}
