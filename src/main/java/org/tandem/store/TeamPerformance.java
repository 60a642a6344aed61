package org.tandem.store;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tandem.advice.Performance;

/**
 * The figures of one day's plan.
 *
 * @param team null for everybody
 */
public record TeamPerformance(UUID day, @Nullable String team, Performance performance) {}
