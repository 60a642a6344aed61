package org.tandem.travel;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tandem.day.BadInputException;
import org.tandem.day.Position;
import org.tandem.day.Worker;

/** Races the matrix against GraphHopper's single routes, by car and on one thread, and compares their answers. */
public final class MatrixBenchmark {
    /** GraphHopper rounds every edge and shortcut to the millisecond, and a long route has hundreds. */
    static final double TOLERANCE_SECONDS = 0.05;

    private static final int SAMPLED_PAIRS = 10_000;
    private static final int MOST_POINTS = 10_000;

    /**
     * What was measured. Importing and loading the map are in neither time.
     *
     * @param matrix the first run in this process, snapping included, with no help from the cache
     * @param pairwise the time for all pairs, estimated from the sample after as many routes of warming up
     * @param mismatches sampled pairs whose two times differ by more than rounding
     */
    public record Result(int points, Duration matrix, int sampledPairs, Duration pairwise, int mismatches) {
        public double speedUp() {
            return (double) pairwise.toNanos() / matrix.toNanos();
        }
    }

    private MatrixBenchmark() {}

    public static Result run(Path map, Path cache, int points, long seed) {
        if (points < 2 || points > MOST_POINTS) {
            throw new BadInputException("points", "Give a number from 2 to " + MOST_POINTS + ", not " + points + ".");
        }
        try (RoadAtlas atlas = RoadAtlas.ofFile(map, cache)) {
            OsmMap only = atlas.maps().stream()
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("map " + map, "There is no such file."));
            // The survey says best what is wrong with an unreadable file.
            only.coverage();
            return race(only.graph(), points, new Random(seed));
        }
    }

    /** The seconds on the road between all pairs, unrounded. */
    static double[][] matrix(RoadGraph graph, String mode, List<Position> doors) {
        ManyToMany roads = new ManyToMany(
                graph.hierarchy(mode),
                doors.stream().map(door -> graph.snap(mode, door)).toList());
        return IntStream.range(0, doors.size()).mapToObj(roads::secondsFrom).toArray(double[][]::new);
    }

    static boolean agree(double seconds, double otherSeconds) {
        return seconds == otherSeconds || Math.abs(seconds - otherSeconds) <= TOLERANCE_SECONDS;
    }

    private static Result race(RoadGraph graph, int points, Random random) {
        List<Position> doors = RandomDoors.near(graph, Worker.CAR, points, random);
        long start = System.nanoTime();
        double[][] matrix = matrix(graph, Worker.CAR, doors);
        Duration matrixTime = Duration.ofNanos(System.nanoTime() - start);

        int pairs = Math.min(SAMPLED_PAIRS, points * points);
        countMismatches(graph, doors, matrix, pairs, random);
        start = System.nanoTime();
        int mismatches = countMismatches(graph, doors, matrix, pairs, random);
        Duration pairwise = Duration.ofNanos(System.nanoTime() - start)
                .multipliedBy((long) points * points)
                .dividedBy(pairs);
        return new Result(points, matrixTime, pairs, pairwise, mismatches);
    }

    private static int countMismatches(
            RoadGraph graph, List<Position> doors, double[][] matrix, int pairs, Random random) {
        int mismatches = 0;
        for (int pair = 0; pair < pairs; pair++) {
            int from = random.nextInt(doors.size());
            int to = random.nextInt(doors.size());
            if (!agree(matrix[from][to], graph.singleRouteSeconds(Worker.CAR, doors.get(from), doors.get(to)))) {
                mismatches++;
            }
        }
        return mismatches;
    }
}
