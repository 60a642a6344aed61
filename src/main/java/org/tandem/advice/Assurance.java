package org.tandem.advice;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Objective;
import org.tandem.day.Plan;
import org.tandem.day.TravelTimes;
import org.tandem.day.Uncovered;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Checker;
import org.tandem.timing.Seating;
import org.tandem.timing.Tally;

/**
 * What a plan's lower bound proves, in plain words. Every rounding is to the weaker claim.
 *
 * @param coverage about the visits left uncovered; empty if there is nothing to say
 * @param rest about the other costs, among the plans that cover as much; empty if there is nothing to say
 */
public record Assurance(String coverage, String rest) {
    private static final double ROUNDING = 1e-6;

    public static Assurance of(Day day, Plan plan) {
        Double bound = plan.lowerBound();
        if (plan.status() == Plan.Status.OPTIMAL) {
            return new Assurance("", "Best possible");
        }
        if (bound == null) {
            return new Assurance("", "");
        }
        Tally tally = Checker.check(day, plan.schedule()).tally();
        double leastWeight = leastEmptyWeight(day, bound);
        boolean proven = tally.emptyWeight() <= leastWeight + ROUNDING;
        return new Assurance(
                coverage(day, plan, leastWeight, proven), proven ? rest(day, tally, plan.cost() - bound) : "");
    }

    /** What is left of the bound when the work costs the most that it can must be the cost of empty seats. */
    private static double leastEmptyWeight(Day day, double bound) {
        Objective weights = day.objective();
        if (weights.uncovered() == 0
                || (weights.allowsLateness() && weights.latenessOrZero() + weights.maxLateness() > 0)) {
            return 0;
        }
        double dislikes = day.visits().stream()
                .mapToDouble(visit ->
                        -visit.seats() * visit.preferences().values().stream().reduce(0.0, Math::min))
                .sum();
        double dearestWork = weights.preference() * dislikes + weights.travel() * Minutes.of(mostTravel(day));
        double least = Math.max(0, (bound - dearestWork) / weights.uncovered());
        boolean whole = day.visits().stream().allMatch(visit -> visit.priority() == Math.rint(visit.priority()));
        return whole ? Math.ceil(least - ROUNDING) : least;
    }

    /** Nobody travels for longer than their shift, or for more than the longest leg before each seat and home. */
    private static long mostTravel(Day day) {
        long seats = day.visits().stream().mapToLong(Visit::seats).sum();
        if (day.workers().stream().allMatch(worker -> worker.shiftEnd() != Minutes.NEVER)) {
            return day.workers().stream()
                    .mapToLong(worker -> worker.shiftEnd() - worker.shiftStart())
                    .sum();
        }
        long longest = day.travel().values().stream()
                .mapToLong(TravelTimes::longest)
                .max()
                .orElse(0);
        return longest * (seats + day.workers().size());
    }

    private static String coverage(Day day, Plan plan, double leastWeight, boolean proven) {
        if (plan.uncovered().isEmpty()) {
            return "";
        }
        int least = fewestVisits(day, plan, leastWeight);
        if (proven && least < plan.uncovered().size()) {
            return "No plan covers more, by priority";
        }
        return least == 0 ? "" : "At least " + least + " " + day.kind().visits(least) + " must stay uncovered";
    }

    /** Those that nobody could ever do, and then the weightiest until the weight is made up. */
    private static int fewestVisits(Day day, Plan plan, double weight) {
        List<String> hopeless = plan.uncovered().stream()
                .map(Uncovered::visit)
                .filter(id -> isHopeless(day, day.visits().byId(id)))
                .toList();
        List<Visit> inOrder = day.visits().stream()
                .sorted(Comparator.<Visit, Boolean>comparing(visit -> !hopeless.contains(visit.id()))
                        .thenComparingDouble(visit -> -visit.priority() * visit.seats()))
                .toList();
        int count = 0;
        for (double left = weight; count < hopeless.size() || (left > ROUNDING && count < inOrder.size()); count++) {
            left -= inOrder.get(count).priority() * inOrder.get(count).seats();
        }
        return count;
    }

    /** Stricter than a reason, which goes by the direct way there: a detour past other visits might be quicker. */
    private static boolean isHopeless(Day day, Visit visit) {
        AllowedStarts starts = AllowedStarts.of(visit, day.objective());
        List<Worker> possible = day.workers().stream()
                .filter(worker -> starts.firstFrom(worker.shiftStart()) + visit.duration() <= worker.shiftEnd())
                .filter(worker -> !isBeyondReach(day, worker, visit))
                .toList();
        return Seating.mostFilled(visit, possible) < visit.seats();
    }

    private static boolean isBeyondReach(Day day, Worker worker, Visit visit) {
        return day.leg(worker, worker.startPlace(), visit.place()) == TravelTimes.NO_WAY
                && day.travelOf(worker).isCutOff(day.places().positionOf(visit.place()));
    }

    private static String rest(Day day, Tally tally, double gap) {
        Objective weights = day.objective();
        boolean hasPoints = weights.preference() > 0
                && day.visits().stream().anyMatch(visit -> !visit.preferences().isEmpty());
        double time = weights.travel() * Minutes.of(tally.travel())
                + weights.latenessOrZero() * Minutes.of(tally.lateness())
                + weights.maxLateness() * Minutes.of(tally.maxLateness());
        if (gap < time / 2) {
            String what = weights.allowsLateness() ? "travel and lateness" : "travel";
            double percent = Math.ceil(1000 * gap / (time - gap) - ROUNDING) / 10;
            return String.format(Locale.ROOT, "Within %.1f%% of the least %s", Math.max(0.1, percent), what);
        }
        if (hasPoints) {
            long points = (long) Math.ceil(gap / weights.preference() - ROUNDING);
            return "Within " + points + (points == 1 ? " preference point" : " preference points") + " of the best";
        }
        return "";
    }
}
