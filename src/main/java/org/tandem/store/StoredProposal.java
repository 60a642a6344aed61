package org.tandem.store;

import java.time.Instant;
import java.util.UUID;

/** A version that waits to become the next revision of its day. */
public record StoredProposal(UUID id, String title, String author, Instant madeAt, Version version) {}
