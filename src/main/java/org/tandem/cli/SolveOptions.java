package org.tandem.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.exact.Tactics;
import org.tandem.planner.Method;
import org.tandem.planner.Settings;
import picocli.CommandLine.Option;

/** The options of every command that plans. */
final class SolveOptions {
    private static final int USUAL_SECONDS = 30;
    private static final int MOST_SECONDS = 7 * 24 * 60 * 60;
    private static final int MOST_THREADS = 256;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "Bounds all solving (default: " + USUAL_SECONDS + ", or no bound with --iterations).")
    @Nullable
    Double seconds;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the search (default: 1).")
    long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Searches this many rounds on each thread: the same seed and threads give the same plan.")
    @Nullable
    Long iterations;

    @Option(names = "--method", paramLabel = "auto|search|exact", description = "Which engines plan (default: auto).")
    Method method = Method.AUTO;

    @Option(
            names = "--clustering",
            paramLabel = "none|preferred|fixed|disjoint",
            description =
                    "Offer each worker only some visits in branch-and-price, which gives up the proof (default: none).")
    Tactics.Clustering clustering = Tactics.USUAL.clustering();

    @Option(names = "--expand-at-root", description = "Let clusters grow at the root only, not at every node.")
    boolean expandAtRoot;

    @Option(names = "--drop-idle-arcs", description = "Leave out legs with a long wait, which gives up the proof.")
    boolean dropIdleArcs;

    @Option(
            names = "--time-cuts",
            paramLabel = "none|limited|full",
            description = "Time-indexed cuts for the dependencies (default: limited).")
    Tactics.TimeCuts timeCuts = Tactics.USUAL.timeCuts();

    Settings settings() {
        double limit = seconds != null ? seconds : iterations == null ? USUAL_SECONDS : MOST_SECONDS;
        require(limit >= 0 && limit <= MOST_SECONDS, "--seconds", "from 0 to " + MOST_SECONDS);
        require(threads >= 1 && threads <= MOST_THREADS, "--threads", "from 1 to " + MOST_THREADS);
        require(iterations == null || iterations >= 0, "--iterations", "from 0 up");
        Settings settings = Settings.of(Duration.ofMillis(Math.round(1000 * limit)))
                .withSeed(seed)
                .withThreads(threads)
                .withMethod(method)
                .withTactics(new Tactics(clustering, !expandAtRoot, dropIdleArcs, timeCuts));
        return iterations == null ? settings : settings.withIterations(iterations);
    }

    private static void require(boolean condition, String option, String range) {
        if (!condition) {
            throw new BadInputException(option, "Give a number " + range + ".");
        }
    }
}
