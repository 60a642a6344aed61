package org.tandem.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.tandem.day.Minutes;

/**
 * The temperature over the course of one annealing.
 *
 * <p>A day's costs come in sizes that may lie a thousandfold apart: an empty seat, a preference, a leg. Each is shaped
 * within a band of temperatures around its own size, and between the bands nothing happens. So the temperature falls
 * geometrically through the bands, and jumps over what lies between them.
 */
final class Cooling {
    static final long WORKING_DAY = 12 * 60 * Minutes.ONE;

    private static final double LEG_HOT = Tune.of("hot", 2.0);
    private static final double LEG_COLD = Tune.of("cold", 0.07);
    private static final double POINTS_HOT = Tune.of("phot", 0.5);
    private static final double POINTS_COLD = Tune.of("pcold", 0.03);
    private static final double SEAT_HOT = Tune.of("shot", 0.3);
    private static final double SEAT_COLD = Tune.of("scold", 0.08);

    /** The logarithms of a band's ends. */
    private record Band(double hot, double cold) {}

    private final List<Band> bands = new ArrayList<>();
    private final double length;
    private final double seatCold;

    /** Takes the sizes of the costs from a first solution. */
    Cooling(Problem problem, Solution first, boolean seatsStayEmpty) {
        Weights weights = problem.weights;
        double seat = weights.uncovered() * leastPriority(problem);
        seatCold = seatsStayEmpty ? SEAT_COLD * seat : Double.POSITIVE_INFINITY;
        List<Band> wanted = new ArrayList<>();
        double timeWeight = weights.travel() > 0 ? weights.travel() : weights.lateness() + weights.maxLateness();
        want(wanted, timeWeight * meanLeg(problem, first), LEG_HOT, LEG_COLD);
        want(wanted, weights.preference() * meanSpread(problem), POINTS_HOT, POINTS_COLD);
        want(wanted, seatsStayEmpty ? seat : 0, SEAT_HOT, SEAT_COLD);

        wanted.sort(Comparator.comparingDouble(Band::hot).reversed());
        double covered = Double.POSITIVE_INFINITY;
        for (Band band : wanted) {
            if (band.cold() < covered) {
                bands.add(new Band(Math.min(band.hot(), covered), band.cold()));
                covered = band.cold();
            }
        }
        length = bands.stream().mapToDouble(band -> band.hot() - band.cold()).sum();
    }

    private static void want(List<Band> bands, double size, double hot, double cold) {
        if (size > 0) {
            bands.add(new Band(Math.log(hot * size), Math.log(cold * size)));
        }
    }

    static double meanLeg(Problem problem, Solution solution) {
        long routes = Arrays.stream(solution.size).filter(size -> size > 0).count();
        long legs = problem.nodes.seats - solution.emptySeats + routes;
        return Math.max(Minutes.ONE / 10.0, solution.travel / Math.max(1.0, legs));
    }

    /** How many points a seat loses, on average, with a random worker in place of its best. */
    private static double meanSpread(Problem problem) {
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
        return seats == 0 ? 0 : sum / seats;
    }

    private static double leastPriority(Problem problem) {
        return Arrays.stream(problem.demands.priority)
                .filter(priority -> priority > 0)
                .min()
                .orElse(0);
    }

    /** The temperature when this share of the annealing is done. */
    double at(double progress) {
        double left = progress * length;
        for (Band band : bands) {
            if (left <= band.hot() - band.cold()) {
                return Math.exp(band.hot() - left);
            }
            left -= band.hot() - band.cold();
        }
        return bands.isEmpty() ? 0 : Math.exp(bands.get(bands.size() - 1).cold());
    }

    /** Whether the temperature is so high that coverage is all that it shapes. */
    boolean shapesCoverage(double temperature) {
        return temperature >= seatCold;
    }
}
