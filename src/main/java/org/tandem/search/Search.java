package org.tandem.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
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
    private static final double FIRST_SHARING = Tune.of("sharefrom", 0.3);

    private static final double SHARING_STEP = Tune.of("shareevery", 0.05);

    private final Problem problem;
    private final SplittableRandom seeds;
    private final List<Lane> lanes = new ArrayList<>();
    private final Finish finish;

    /** Builds a first schedule, from as much of the given one as fits. The day must have its travel times. */
    public Search(Day day, long seed, Schedule start) {
        problem = new Problem(day);
        seeds = new SplittableRandom(seed);
        finish = new Finish(problem);
        Lane first = new Lane(problem, seeds.split());
        first.moveTo(Schedules.solutionOf(problem, start));
        first.fill();
        lanes.add(first);
    }

    /** The best schedule so far, tidied. */
    public Schedule best() {
        return Schedules.of(problem, finish.of(leader().best()));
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
        if (problem.nodes.seats == 0 || problem.staff.count == 0) {
            return;
        }
        Solution start = leader().best();
        lanes.forEach(lane -> lane.moveTo(start));
        try (Epochs epochs = new Epochs(budget)) {
            long warmUp = (long) WARM_UP_ROUNDS_PER_SEAT * problem.nodes.seats;
            while (!epochs.areOver() && epochs.rounds() < warmUp && epochs.progress() < LONGEST_WARM_UP) {
                epochs.next(working(budget), lane -> lane.step(0, true, true));
                progress.accept(epochs.progress());
            }
            cool(budget, epochs, progress);
        }
    }

    private void cool(Budget budget, Epochs epochs, DoubleConsumer progress) {
        Cooling cooling = new Cooling(problem, leader().best(), leader().hasUncovered());
        double from = epochs.progress();
        double nextSharing = FIRST_SHARING;
        while (!epochs.areOver()) {
            double cooled = (epochs.progress() - from) / (1 - from);
            double temperature = cooling.at(cooled);
            boolean coverageOnly = cooling.shapesCoverage(temperature);
            List<Lane> working = working(budget);
            epochs.next(working, lane -> lane.step(temperature, coverageOnly, cooled < MENDING_SHARE));
            if (cooled >= nextSharing) {
                Comparator<Lane> byCost = Comparator.comparingDouble(Lane::currentCost);
                Collections.max(working, byCost).moveTo(Collections.min(working, byCost).current());
                nextSharing += SHARING_STEP;
            }
            progress.accept(epochs.progress());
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
