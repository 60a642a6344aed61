package org.tandem.dispatch;

import java.time.Instant;
import java.util.Set;

/**
 * The revision that the workers see.
 *
 * @param changedWorkers the ids of those who would see something else if the day were published now. One who has been
 *     taken off the day is among them
 */
public record Publication(int revision, String author, Instant at, Set<String> changedWorkers) {}
