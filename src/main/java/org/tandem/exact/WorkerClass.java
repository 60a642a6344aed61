package org.tandem.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.timing.AllowedStarts;

/** Workers whom nothing tells apart, and the network of visits that they share as one pricing problem. */
final class WorkerClass {
    final int number;
    final List<Worker> members;
    final Worker sample;
    final RestOptions rests;

    /** The number that stands for the start or the end of a route, one past the last visit. */
    final int home;

    /** For each visit, the demands that these workers can meet there; none if they cannot come. */
    final int[][] demands;

    /** For each visit and for home, the visits that can come right after, in the order that their windows open. */
    final int[][] successors;

    /** For each visit, the cost of its preference points. */
    final double[] liking;

    /** For each visit, the shortest leg that leads to it. */
    final long[] shortestLegInto;

    final boolean capacityMatters;

    private final Visits visits;
    private final TravelTimes travel;
    private final int startPlace;
    private final int endPlace;

    WorkerClass(int number, List<Worker> members, Visits visits) {
        this.number = number;
        this.members = members;
        this.visits = visits;
        Day day = visits.day;
        sample = members.get(0);
        rests = new RestOptions(sample);
        home = visits.count;
        travel = day.travelOf(sample);
        startPlace = placeOf(day, sample.startPlace());
        endPlace = placeOf(day, sample.endPlace());
        demands = new int[home][];
        liking = new double[home];
        double load = 0;
        for (int index = 0; index < home; index++) {
            Visit visit = day.visits().get(index);
            AllowedStarts starts = visits.starts.get(index);
            boolean can = rests.arePossible()
                    && sample.canCarry(visit.load())
                    && starts.firstFrom(sample.shiftStart()) + visit.duration() <= sample.shiftEnd();
            demands[index] = can ? visits.seats.demandsOpenTo(sample, index) : new int[0];
            liking[index] = -day.objective().preference() * visit.pointsFor(sample);
            load += canTake(index) ? visit.load() : 0;
        }
        capacityMatters = !sample.canCarry(load);
        successors = new int[home + 1][];
        shortestLegInto = new long[home];
        Arrays.fill(shortestLegInto, Minutes.NEVER);
        for (int from = 0; from <= home; from++) {
            successors[from] = successorsOf(from);
            for (int to : successors[from]) {
                shortestLegInto[to] = Math.min(shortestLegInto[to], leg(from, to));
            }
        }
    }

    private static int placeOf(Day day, @Nullable String id) {
        return id == null ? -1 : day.places().positionOf(id);
    }

    private int[] successorsOf(int from) {
        if (from != home && !canTake(from)) {
            return new int[0];
        }
        long free = from == home
                ? sample.shiftStart()
                : visits.starts.get(from).firstFrom(sample.shiftStart()) + visits.duration[from];
        return IntStream.range(0, home)
                .filter(to -> canTake(to) && leg(from, to) != TravelTimes.NO_WAY)
                .filter(to -> free + leg(from, to) <= visits.starts.get(to).last())
                .filter(to -> from == home || !visits.ties.forbidsArc(from, to, visits.duration[from] + leg(from, to)))
                .boxed()
                .sorted(Comparator.comparingLong(to -> visits.starts.get(to).first()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    boolean canTake(int visit) {
        return demands[visit].length > 0;
    }

    boolean hasArc(int from, int to) {
        return IntStream.of(successors[from]).anyMatch(next -> next == to);
    }

    /** The travel between two visits, or from or to home, or {@link TravelTimes#NO_WAY}. */
    int leg(int from, int to) {
        int origin = from == home ? startPlace : visits.place[from];
        int destination = to == home ? endPlace : visits.place[to];
        return origin < 0 || destination < 0 ? 0 : travel.between(origin, destination);
    }

    long lateness(int[] route, long[] starts) {
        long lateness = 0;
        for (int i = 0; i < route.length; i++) {
            lateness += visits.lateness(route[i], starts[i]);
        }
        return lateness;
    }

    double cost(int[] route, long lateness) {
        long onTheRoad = leg(route[route.length - 1], home);
        double points = 0;
        for (int i = 0; i < route.length; i++) {
            onTheRoad += leg(i == 0 ? home : route[i - 1], route[i]);
            points += liking[route[i]];
        }
        return points + visits.travelWeight * onTheRoad + visits.latenessWeight * lateness;
    }
}
