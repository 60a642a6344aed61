package org.tandem.planner;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tandem.exact.Tactics;

/**
 * How to plan.
 *
 * @param limit bounds all solving
 * @param iterations of the search on each thread. With it the same seed and threads give the same plan, so nothing
 *     runs beside the search: {@link Method#AUTO} is the search alone, and {@link Method#EXACT} starts after it
 */
public record Settings(
        Duration limit, long seed, int threads, @Nullable Long iterations, Method method, Tactics tactics) {

    public Settings {
        if (limit.isNegative() || threads < 1 || (iterations != null && iterations < 0)) {
            throw new IllegalArgumentException(
                    "Cannot plan for " + limit + " and " + iterations + " iterations on " + threads + " threads");
        }
    }

    /** By the automatic method on all cores, with the seed 1. */
    public static Settings of(Duration limit) {
        return new Settings(limit, 1, Runtime.getRuntime().availableProcessors(), null, Method.AUTO, Tactics.USUAL);
    }

    public Settings withSeed(long newSeed) {
        return new Settings(limit, newSeed, threads, iterations, method, tactics);
    }

    public Settings withThreads(int newThreads) {
        return new Settings(limit, seed, newThreads, iterations, method, tactics);
    }

    public Settings withIterations(long newIterations) {
        return new Settings(limit, seed, threads, newIterations, method, tactics);
    }

    public Settings withApproach(Approach approach) {
        return withMethod(approach.method()).withTactics(tactics.withClustering(approach.clustering()));
    }

    public Settings withMethod(Method newMethod) {
        return new Settings(limit, seed, threads, iterations, newMethod, tactics);
    }

    public Settings withTactics(Tactics newTactics) {
        return new Settings(limit, seed, threads, iterations, method, newTactics);
    }
}
