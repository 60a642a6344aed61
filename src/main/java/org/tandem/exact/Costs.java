package org.tandem.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tandem.colgen.CostScale;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Objective;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;

/** Works out what any schedule of a day can cost, before any is made. */
final class Costs {
    /** Costs are compared to this share of the smallest weight. */
    private static final double PRECISION = 1e-5;

    /** A grain is looked for down to this share of the smallest weight. */
    private static final double FINEST_GRAIN = 1e-3;

    /** A cost is a tier of its own if one step of it is worth more than this many minutes. */
    private static final double TIER_STEP = 30;

    private Costs() {}

    static CostScale scaleOf(Visits visits, List<WorkerClass> classes) {
        double unit = unitOf(visits.day.objective());
        double floor = IntStream.range(0, visits.count)
                .mapToDouble(visit -> least(visits, classes, visit))
                .sum();
        double ceiling = IntStream.range(0, visits.count)
                .mapToDouble(visit -> most(visits, visit))
                .sum();
        return new CostScale(floor, ceiling + unit, grain(visits, unit * FINEST_GRAIN), unit * PRECISION);
    }

    /** The smallest weight, or 1 if that is smaller. */
    private static double unitOf(Objective weights) {
        return DoubleStream.of(
                        weights.uncovered(),
                        weights.preference(),
                        weights.travel(),
                        weights.latenessOrZero(),
                        weights.maxLateness())
                .filter(weight -> weight > 0)
                .reduce(1, Math::min);
    }

    /** Each seat stays empty, or gets its best worker by the shortest leg. */
    private static double least(Visits visits, List<WorkerClass> classes, int index) {
        Visit visit = visits.day.visits().get(index);
        double empty = visits.day.objective().uncovered() * visit.priority();
        double filled = classes.stream()
                .filter(workers -> workers.canTake(index) && workers.shortestLegInto[index] < Minutes.NEVER)
                .mapToDouble(workers -> workers.liking[index] + visits.travelWeight * workers.shortestLegInto[index])
                .min()
                .orElse(empty);
        return visit.seats() * (visit.required() ? filled : Math.min(empty, filled));
    }

    private static double most(Visits visits, int index) {
        Visit visit = visits.day.visits().get(index);
        Objective weights = visits.day.objective();
        double dislike = visit.preferences().values().stream().reduce(0.0, Math::min);
        double filled = -weights.preference() * dislike
                + 2 * visits.travelWeight * visits.longestLegAt(index)
                + (visits.latenessWeight + visits.maxLatenessWeight) * visits.lateness(index, visits.horizon);
        return visit.seats() * Math.max(filled, visit.required() ? 0 : weights.uncovered() * visit.priority());
    }

    /** The totals of the costs that come in steps much larger than the rest, the largest first. */
    static List<Count> tiersOf(Day day) {
        double step = unitOf(day.objective()) * FINEST_GRAIN;
        double grain = commonDivisor(DoubleStream.concat(emptyCosts(day), pointCosts(day)), step);
        double ofSeats = commonDivisor(emptyCosts(day), step);
        double ofPoints = commonDivisor(pointCosts(day), step);
        double aMinute = day.objective().travel() + day.objective().latenessOrZero();
        List<Count> tiers = new ArrayList<>();
        if (ofSeats > TIER_STEP * aMinute && (aMinute > 0 || ofSeats > grain)) {
            tiers.add(new Count.Uncovered(ofSeats));
        }
        if (aMinute > 0 && ofPoints > TIER_STEP * aMinute && pointCosts(day).allMatch(worth -> worth >= 0)) {
            tiers.add(new Count.Points(ofPoints));
        }
        return tiers;
    }

    private static double grain(Visits visits, double step) {
        Day day = visits.day;
        if (day.objective().allowsLateness() && visits.latenessWeight + visits.maxLatenessWeight > 0) {
            return 0;
        }
        DoubleStream legs =
                day.travel().values().stream().mapToDouble(times -> visits.travelWeight * commonDivisor(times));
        return commonDivisor(DoubleStream.concat(legs, DoubleStream.concat(emptyCosts(day), pointCosts(day))), step);
    }

    private static DoubleStream emptyCosts(Day day) {
        return day.visits().stream()
                .filter(visit -> !visit.required())
                .mapToDouble(visit -> day.objective().uncovered() * visit.priority());
    }

    private static DoubleStream pointCosts(Day day) {
        return day.visits().stream()
                .flatMap(visit -> visit.preferences().values().stream())
                .mapToDouble(points -> day.objective().preference() * points);
    }

    /** The greatest common divisor of the terms if they are all whole numbers of the step, and otherwise 0. */
    private static double commonDivisor(DoubleStream terms, double step) {
        double[] steps = terms.map(term -> Math.abs(term) / step).toArray();
        if (Arrays.stream(steps).anyMatch(count -> count > 1e15 || Math.abs(count - Math.rint(count)) > 1e-6)) {
            return 0;
        }
        return step * Arrays.stream(steps).mapToLong(Math::round).reduce(0, Costs::gcd);
    }

    private static long commonDivisor(TravelTimes times) {
        long divisor = 0;
        for (int from = 0; from < times.size(); from++) {
            for (int to = 0; to < times.size(); to++) {
                divisor = gcd(Math.max(0, times.between(from, to)), divisor);
            }
        }
        return divisor;
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
