package org.tandem.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.tandem.travel.MatrixBenchmark;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "bench-matrix", description = "Time a travel matrix against single routes, and compare their answers.")
final class BenchMatrixCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "MAP", description = "An .osm.pbf file.")
    Path map;

    @Option(names = "--points", paramLabel = "N", description = "Random points by the roads (default: 1000).")
    int points = 1000;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the points (default: 1).")
    long seed = 1;

    @Override
    public Integer call() {
        MatrixBenchmark.Result result = MatrixBenchmark.run(map, Folders.cache(), points, seed);
        command.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "%d x %d: matrix %.2f s, pairwise %.1f s (from %d pairs), %.0f times faster, %d mismatches%n",
                        points,
                        points,
                        result.matrix().toMillis() / 1e3,
                        result.pairwise().toMillis() / 1e3,
                        result.sampledPairs(),
                        result.speedUp(),
                        result.mismatches());
        return result.mismatches() == 0 ? Exit.DONE : Exit.BROKEN_RULE;
    }
}
