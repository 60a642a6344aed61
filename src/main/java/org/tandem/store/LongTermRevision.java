package org.tandem.store;

import java.time.Instant;

/**
 * One step in a long-term plan's history.
 *
 * @param description may name clients, so it stays out of logs
 */
public record LongTermRevision(int revision, String description, String author, Instant madeAt) {}
