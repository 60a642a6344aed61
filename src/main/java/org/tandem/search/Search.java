package org.tandem.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.tandem.day.Day;
import org.tandem.day.Schedule;

/**
 * Searches for a good schedule on several threads.
 *
 * <p>Each thread anneals in a lane of its own. The lanes meet at the end of every short epoch, and only then share
 * what they have found. No lane ever sees another mid-step, which is why a run with a seed, a number of threads and a
 * number of iterations gives the same schedule on any machine.
 */
public final class Search {
    private static final long EPOCH_NANOS = 50_000_000;
    private static final int EPOCH_ROUNDS = 1_000;
    private static final int ROUNDS_BETWEEN_CLOCK_READS = 16;

    /** Rounds at no temperature that show whether seats will stay empty, and what a leg typically costs. */
    private static final int WARM_UP_ROUNDS_PER_SEAT = 5;

    private static final double SHARE_FROM = Tune.of("sharefrom", 0.3);
    private static final double SHARE_EVERY = Tune.of("shareevery", 0.05);

    private final Problem problem;
    private final List<Lane> lanes = new ArrayList<>();
    private final Finish finish;
    private long rounds;

    /** Prepares a search, and builds a first schedule. The day must have its travel times. */
    public Search(Day day, long seed, int threads, Schedule start) {
        problem = new Problem(day);
        finish = new Finish(problem);
        Solution first = Schedules.solutionOf(problem, start);
        SplittableRandom seeds = new SplittableRandom(seed);
        for (int i = 0; i < threads; i++) {
            lanes.add(new Lane(problem, seeds.split()));
        }
        lanes.get(0).moveTo(first);
        lanes.get(0).fill();
        lanes.forEach(lane -> lane.moveTo(lanes.get(0).current()));
    }

    /** The best schedule so far, tidied. */
    public Schedule best() {
        return Schedules.of(problem, finish.of(leader().best()));
    }

    /** A number that falls whenever the best schedule improves. */
    public double score() {
        return leader().bestCost();
    }

    /** The iterations done so far, by all threads together. */
    public long iterations() {
        return rounds;
    }

    /**
     * Anneals from the best schedule until the budget is spent.
     *
     * @param progress hears the share done, on this thread and while the lanes rest, so it may ask for {@link #best}
     */
    public void run(Budget budget, DoubleConsumer progress) {
        if (problem.nodes.seats == 0 || problem.staff.count == 0) {
            return;
        }
        ExecutorService threads = Executors.newFixedThreadPool(Math.max(1, lanes.size() - 1));
        try {
            anneal(new Course(budget), threads, progress);
        } finally {
            threads.shutdown();
        }
    }

    private void anneal(Course course, ExecutorService threads, DoubleConsumer progress) {
        long warmUp = (long) WARM_UP_ROUNDS_PER_SEAT * problem.nodes.seats;
        Cooling cooling = null;
        double coolingFrom = 0;
        double nextShare = SHARE_FROM;
        lanes.forEach(lane -> lane.moveTo(leader().best()));
        while (!course.isOver()) {
            if (cooling == null && (course.rounds >= warmUp || course.progress() >= 0.05)) {
                cooling = new Cooling(problem, leader().best(), leader().hasUncovered());
                coolingFrom = course.progress();
            }
            double cooled = (course.progress() - coolingFrom) / (1 - coolingFrom);
            double temperature = cooling == null ? 0 : cooling.at(cooled);
            boolean coverageOnly = cooling == null || cooling.shapesCoverage(temperature);
            boolean mend = course.progress() < 0.6;
            rounds += course.epoch(threads, lanes, lane -> lane.step(temperature, coverageOnly, mend));
            if (cooling != null && cooled >= nextShare) {
                share();
                nextShare += SHARE_EVERY;
            }
            progress.accept(course.progress());
        }
    }

    private void share() {
        Lane ahead = lanes.stream().min(Comparator.comparingDouble(Lane::currentCost)).orElseThrow();
        Lane behind = lanes.stream().max(Comparator.comparingDouble(Lane::currentCost)).orElseThrow();
        behind.moveTo(ahead.current());
    }

    private Lane leader() {
        return lanes.stream().min(Comparator.comparingDouble(Lane::bestCost)).orElseThrow();
    }

    private static final class Course {
        final Budget budget;
        final long began = System.nanoTime();
        long rounds;

        Course(Budget budget) {
            this.budget = budget;
        }

        boolean isOver() {
            return progress() >= 1 || budget.isCutShort();
        }

        double progress() {
            return budget.isCounted()
                    ? (rounds >= budget.iterations() ? 1 : (double) rounds / budget.iterations())
                    : Math.min(1, (double) (System.nanoTime() - began) / Math.max(1, budget.deadline() - began));
        }

        long epoch(ExecutorService threads, List<Lane> lanes, Consumer<Lane> step) {
            long count = budget.isCounted()
                    ? Math.min(budget.iterations() - rounds, Math.min(EPOCH_ROUNDS, 1 + budget.iterations() / 200))
                    : Long.MAX_VALUE;
            long until = System.nanoTime() + Math.min(EPOCH_NANOS, 1_000_000 + (budget.deadline() - began) / 200);
            List<CompletableFuture<Long>> others = lanes.stream()
                    .skip(1)
                    .map(lane -> CompletableFuture.supplyAsync(() -> walk(lane, step, count, until), threads))
                    .toList();
            long done = walk(lanes.get(0), step, count, until);
            rounds += done;
            return done + others.stream().mapToLong(CompletableFuture::join).sum();
        }

        long walk(Lane lane, Consumer<Lane> step, long count, long until) {
            long done = 0;
            while (done < count) {
                step.accept(lane);
                if (++done % ROUNDS_BETWEEN_CLOCK_READS == 0
                        && (budget.isCutShort() || (!budget.isCounted() && System.nanoTime() - until >= 0))) {
                    break;
                }
            }
            return done;
        }
    }
}
