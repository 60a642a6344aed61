package org.tandem.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tandem.day.Minutes;

/**
 * A stretch of annealing, in which the temperature falls geometrically.
 *
 * <p>A day's costs come in sizes that may lie a thousandfold apart: an empty seat, a preference, a leg. Each is shaped
 * at temperatures around its own size and nothing happens in between, so each gets a stage of its own.
 *
 * @param weights what is minimised in it
 */
record Stage(Weights weights, double hot, double cold) {
    private static final double LEG_HOT = 2.0;
    private static final double LEG_COLD = 0.07;
    private static final double POINTS_HOT = 0.5;
    private static final double POINTS_COLD = 0.03;
    private static final double SEAT_HOT = 0.12;
    private static final double SEAT_COLD = 0.04;

    /** When packing, the time that one seat typically takes costs this share of an empty seat. */
    private static final double PACKING_TRAVEL = 0.08;

    private static final double PACKING_SERVICE = 0.1;

    /** Coverage comes first if an empty seat costs this many times more than anything else. */
    private static final double DOMINANCE = 20;

    double temperature(double progress) {
        return hot * Math.pow(cold / hot, progress);
    }

    /** How much cooling there is to do. */
    double length() {
        return Math.log(hot / cold);
    }

    /**
     * The stage that goes for coverage alone, if coverage comes first. A count of empty seats is flat almost everywhere,
     * so the workers' time is given a price: whatever frees some is a step towards fitting one more seat.
     */
    static Optional<Stage> packing(Problem problem, Solution sample, Packing packing) {
        double seat = problem.weights.uncovered()
                * Arrays.stream(problem.demands.priority)
                        .filter(priority -> priority > 0)
                        .min()
                        .orElse(0);
        double points = pointsSize(problem);
        if (seat <= DOMINANCE * Math.max(legSize(problem, sample), points)) {
            return Optional.empty();
        }
        double filled = Math.max(1, problem.nodes.seats - sample.emptySeats);
        double aMilli = seat / Math.max((double) Minutes.ONE, (sample.travel + sample.service) / filled);
        double preference = points == 0 ? 0 : problem.weights.preference() * packing.preferenceWorth() * seat / points;
        Weights weights = problem.weights.repriced(preference, PACKING_TRAVEL * aMilli, PACKING_SERVICE * aMilli);
        return Optional.of(new Stage(weights, SEAT_HOT * seat, SEAT_COLD * seat));
    }

    /** The stages under the day's own weights, hottest first. There are none if only coverage counts. */
    static List<Stage> polishing(Problem problem, Solution sample) {
        double leg = legSize(problem, sample);
        double points = pointsSize(problem);
        Stage ofLegs = new Stage(problem.weights, LEG_HOT * leg, LEG_COLD * leg);
        Stage ofPoints = new Stage(problem.weights, POINTS_HOT * points, POINTS_COLD * points);
        Stage first = ofLegs.hot > ofPoints.hot ? ofLegs : ofPoints;
        Stage second = ofLegs.hot > ofPoints.hot ? ofPoints : ofLegs;
        List<Stage> stages = new ArrayList<>(
                List.of(first, new Stage(problem.weights, Math.min(second.hot, first.cold), second.cold)));
        stages.removeIf(stage -> stage.hot <= stage.cold);
        return stages;
    }

    /** What a typical leg costs or, where travel is free, as long a delay. */
    private static double legSize(Problem problem, Solution sample) {
        Weights weights = problem.weights;
        long routes = Arrays.stream(sample.size).filter(size -> size > 0).count();
        long legs = problem.nodes.seats - sample.emptySeats + routes;
        double leg = Math.max(Minutes.ONE / 10.0, (double) sample.travel / Math.max(1, legs));
        return leg * (weights.travel() > 0 ? weights.travel() : weights.lateness() + weights.maxLateness());
    }

    /** What a seat loses, on average, with a random worker in place of its best liked. */
    private static double pointsSize(Problem problem) {
        double sum = 0;
        int seats = 0;
        for (int seat = 0; seat < problem.nodes.seats; seat++) {
            double[] points = problem.staff.points[seat];
            double mean = Arrays.stream(problem.staff.able[seat])
                    .mapToDouble(worker -> points[worker])
                    .average()
                    .orElse(0);
            if (problem.mostPoints[seat] > mean + 1e-9) {
                sum += problem.mostPoints[seat] - mean;
                seats++;
            }
        }
        return seats == 0 ? 0 : problem.weights.preference() * sum / seats;
    }
}
