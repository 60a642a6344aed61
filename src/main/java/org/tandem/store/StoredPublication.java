package org.tandem.store;

import java.time.Instant;
import java.util.UUID;

/** A revision that was handed to the workers. */
public record StoredPublication(UUID day, int revision, String author, Instant at, Version version) {}
