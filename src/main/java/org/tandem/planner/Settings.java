package org.tandem.planner;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How to plan.
 *
 * @param limit bounds all solving
 * @param iterations of the search on each thread. With it, the same seed and threads give the same plan
 */
public record Settings(Duration limit, long seed, int threads, @Nullable Long iterations) {

    public Settings {
        if (limit.isNegative() || threads < 1 || (iterations != null && iterations < 0)) {
            throw new IllegalArgumentException(
                    "Cannot plan for " + limit + " and " + iterations + " iterations on " + threads + " threads");
        }
    }

    /** On all cores, with the seed 1. */
    public static Settings of(Duration limit) {
        return new Settings(limit, 1, Runtime.getRuntime().availableProcessors(), null);
    }

    public Settings withSeed(long newSeed) {
        return new Settings(limit, newSeed, threads, iterations);
    }

    public Settings withThreads(int newThreads) {
        return new Settings(limit, seed, newThreads, iterations);
    }

    public Settings withIterations(long newIterations) {
        return new Settings(limit, seed, threads, newIterations);
    }
}
