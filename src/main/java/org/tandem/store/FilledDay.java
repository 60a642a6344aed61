package org.tandem.store;

import java.time.LocalDate;
import java.util.UUID;

/** A day that was filled from a long-term plan, and the plan's revision that it has taken in. */
public record FilledDay(UUID day, LocalDate date, int planRevision) {}
