package org.tandem.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.planner.Settings;
import picocli.CommandLine.Option;

/** The options of every command that repairs. */
final class RepairOptions {

    private static final int USUAL_SECONDS = 3;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "Bounds all solving (default: " + USUAL_SECONDS + ", or no bound with --iterations).")
    @Nullable
    Double seconds;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the repair (default: 1).")
    long seed = 1;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "At most this many steps in each stage: the same seed gives the same plan.")
    @Nullable
    Long iterations;

    Settings settings() {
        SolveOptions options = new SolveOptions();
        options.seconds = seconds == null && iterations == null ? Double.valueOf(USUAL_SECONDS) : seconds;
        options.seed = seed;
        options.iterations = iterations;
        Settings settings = options.settings();
        return iterations == null ? settings : settings.withThreads(1);
    }

    /** For a benchmark's own solves, with the same seed. */
    Settings solving(String option, double seconds) {
        if (!(seconds >= 0 && seconds <= Duration.ofDays(1).toSeconds())) {
            throw new BadInputException(
                    option, "Give a number from 0 to " + Duration.ofDays(1).toSeconds() + ".");
        }
        return Settings.of(Duration.ofMillis(Math.round(1000 * seconds))).withSeed(seed);
    }
}
