package org.tandem.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.tandem.day.Day;
import org.tandem.day.Schedule;

/**
 * Searches for a good schedule on several threads.
 *
 * <p>Each thread anneals in a lane of its own. The lanes meet at the end of every short epoch, and only then share
 * what they have found. No lane ever sees another mid-step, which is why a run with a seed, a number of threads and a
 * number of iterations always gives the same schedule.
 */
public final class Search {
    /** Rounds at no temperature show whether seats will stay empty, and what a leg typically costs. */
    private static final int WARM_UP_ROUNDS_PER_SEAT = 5;

    private static final double LONGEST_WARM_UP = 0.05;

    /** A required visit that is still out by then is given up, and the rest of the plan gets the time. */
    private static final double MENDING_SHARE = 0.6;

    /** From this share of the cooling on, and then at these steps, the lane that is behind takes the leader's routes. */
    private static final double FIRST_SHARING = 0.3;

    private static final double SHARING_STEP = 0.05;

    private final Problem problem;
    private final SplittableRandom seeds;
    private final List<Lane> lanes = new ArrayList<>();
    private final Finish finish;

    /** By visit; negative until it is first asked for. */
    private final int[] fillable;

    /** Builds a first schedule, from as much of the given one as fits. The day must have its travel times. */
    public Search(Day day, long seed, Schedule start) {
        problem = new Problem(day);
        seeds = new SplittableRandom(seed);
        finish = new Finish(problem);
        fillable = new int[problem.demands.count];
        Arrays.fill(fillable, -1);
        Lane first = new Lane(problem, seeds.split());
        first.moveTo(Schedules.solutionOf(problem, start));
        first.fill();
        lanes.add(first);
    }

    /** The best schedule so far, tidied. */
    public Schedule best() {
        return Schedules.of(problem, finish.of(leader().best()));
    }

    /** As much of a schedule as fits, with nothing left out that could simply be inserted and no break too early. */
    public Schedule tidy(Schedule schedule) {
        return Schedules.of(problem, finish.of(Schedules.solutionOf(problem, schedule)));
    }

    /** A number that falls whenever the best schedule improves. */
    public double score() {
        return leader().bestCost();
    }

    /** Takes a schedule from elsewhere as the best, if it is. */
    public void offer(Schedule schedule) {
        lanes.get(0).offer(Schedules.solutionOf(problem, schedule));
    }

    /**
     * Anneals once, from the best schedule, until the budget is spent.
     *
     * @param progress hears the share done, on this thread and while the lanes rest, so it may call this search
     */
    public void run(Budget budget, DoubleConsumer progress) {
        run(budget, Packing.USUAL, progress);
    }

    /** The same, going for coverage in this way. */
    public void run(Budget budget, Packing packing, DoubleConsumer progress) {
        if (problem.nodes.seats == 0 || problem.staff.count == 0) {
            return;
        }
        try (Epochs epochs = new Epochs(budget, progress)) {
            long warmUp = (long) WARM_UP_ROUNDS_PER_SEAT * problem.nodes.seats;
            returnToBest();
            while (!epochs.areOver() && epochs.rounds() < warmUp && epochs.progress() < LONGEST_WARM_UP) {
                boolean mend = mightMend();
                epochs.next(working(budget), lane -> lane.step(0, mend));
            }
            Stage.packing(problem, leader().best(), packing).ifPresent(stage -> {
                double end = Stage.polishing(problem, leader().best()).isEmpty() ? 1 : packing.share();
                cool(stage, end, budget, epochs, this::mightCoverMore);
            });
            returnToBest();
            List<Stage> stages = Stage.polishing(problem, leader().best());
            double left = stages.stream().mapToDouble(Stage::length).sum();
            for (Stage stage : stages) {
                double end = epochs.progress() + (1 - epochs.progress()) * stage.length() / left;
                left -= stage.length();
                cool(stage, left < 1e-9 ? 1 : end, budget, epochs, () -> true);
            }
        }
    }

    private void returnToBest() {
        Solution best = leader().best();
        lanes.forEach(lane -> lane.minimise(problem.weights));
        lanes.forEach(lane -> lane.moveTo(best));
    }

    private boolean mightCoverMore() {
        int[] filled = leader().best().filled;
        return IntStream.range(0, filled.length).anyMatch(visit -> filled[visit] < fillable(visit));
    }

    /** A required visit that nobody could ever do is no reason to neglect the rest of the plan. */
    private boolean mightMend() {
        Solution best = leader().best();
        return IntStream.range(0, best.filled.length)
                .filter(visit -> problem.demands.shortfall(visit, problem.nodes.seatsOf(visit), best.filled[visit]) > 0)
                .anyMatch(visit -> best.filled[visit] < fillable(visit));
    }

    /** How many of the visit's seats could be filled if there were no other visit. */
    private int fillable(int visit) {
        if (fillable[visit] < 0) {
            fillable[visit] = finish.seatsFilledAlone(visit);
        }
        return fillable[visit];
    }

    /** Anneals until the given share of the budget is spent, or there is no more point. */
    private void cool(Stage stage, double end, Budget budget, Epochs epochs, BooleanSupplier worthwhile) {
        double from = epochs.progress();
        double nextSharing = FIRST_SHARING;
        while (!epochs.areOver() && epochs.progress() < end && worthwhile.getAsBoolean()) {
            double cooled = (epochs.progress() - from) / (end - from);
            double temperature = stage.temperature(cooled);
            boolean mend = epochs.progress() < MENDING_SHARE && mightMend();
            List<Lane> working = working(budget);
            working.forEach(lane -> lane.minimise(stage.weights()));
            epochs.next(working, lane -> lane.step(temperature, mend));
            if (cooled >= nextSharing) {
                Comparator<Lane> byCost = Comparator.comparingDouble(Lane::currentCost);
                Collections.max(working, byCost)
                        .moveTo(Collections.min(working, byCost).current());
                nextSharing += SHARING_STEP;
            }
        }
    }

    /** A lane for each thread that the budget gives just now. A new one sets out from where the first is. */
    private List<Lane> working(Budget budget) {
        int threads = budget.threads().getAsInt();
        while (lanes.size() < threads) {
            Lane lane = new Lane(problem, seeds.split());
            lane.moveTo(lanes.get(0).current());
            lanes.add(lane);
        }
        return lanes.subList(0, threads);
    }

    private Lane leader() {
        return Collections.min(lanes, Comparator.comparingDouble(Lane::bestCost));
    }
}
