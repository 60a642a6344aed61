package org.tandem.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Breaks;

/**
 * What each worker has on in a schedule, and where that leaves room. Every edit asks this for each pair of an uncovered
 * visit and a worker, so a route is read once.
 */
final class Workloads {
    private record Seat(String visit, int seat) {}

    /** One side of a stretch between visits, with the number of breaks taken by then. */
    private record Edge(@Nullable String place, long time, int rested) {}

    private record Stretch(Edge from, Edge to) {}

    /** The breaks are null if they fit in no order. */
    private record Workload(
            Set<String> visits, double load, @Nullable Breaks breaks, List<Stretch> stretches) {}

    private final Day day;
    private final Schedule schedule;
    private final long now;
    private final Map<String, Workload> workloads = new HashMap<>();
    private final Set<Seat> filled = new HashSet<>();

    Workloads(Day day, Schedule schedule, long now) {
        this.day = day;
        this.schedule = schedule;
        this.now = now;
        for (Route route : schedule.routes()) {
            route.calls().forEach(call -> filled.add(new Seat(call.visit(), call.seat())));
        }
    }

    boolean isFilled(Visit visit, int seat) {
        return filled.contains(new Seat(visit.id(), seat));
    }

    boolean isOn(Worker worker, Visit visit) {
        return of(worker).visits().contains(visit.id());
    }

    boolean canCarry(Worker worker, Visit visit) {
        return worker.canCarry(visit.load() + of(worker).load());
    }

    /** Whether the visit fits between two of the worker's visits as they are timed, with the breaks that lie there. */
    boolean hasRoom(Worker worker, Visit visit, AllowedStarts starts) {
        Workload workload = of(worker);
        Breaks breaks = workload.breaks();
        if (breaks == null || !canCarry(worker, visit)) {
            return false;
        }
        for (Stretch free : workload.stretches()) {
            if (free.to().time() - free.from().time() >= visit.duration()
                    && fits(worker, breaks, visit, starts, free.from(), free.to())) {
                return true;
            }
        }
        return false;
    }

    private Workload of(Worker worker) {
        return workloads.computeIfAbsent(worker.id(), id -> read(worker));
    }

    private Workload read(Worker worker) {
        Set<String> visits = new HashSet<>();
        List<Stretch> stretches = new ArrayList<>();
        Edge from = new Edge(worker.startPlace(), worker.shiftStart(), 0);
        double load = 0;
        int rested = 0;
        for (Stop stop : schedule.stopsOf(worker.id())) {
            if (stop instanceof Stop.Call call) {
                Visit visit = day.visits().byId(call.visit());
                visits.add(visit.id());
                load += visit.load();
                stretches.add(new Stretch(from, new Edge(visit.place(), call.start(), rested)));
                from = new Edge(visit.place(), call.start() + visit.duration(), rested);
            } else {
                rested++;
            }
        }
        stretches.add(new Stretch(
                from,
                new Edge(worker.endPlace(), worker.shiftEnd(), worker.breaks().size())));
        return new Workload(
                visits, load, Breaks.orders(worker, 1).stream().findFirst().orElse(null), stretches);
    }

    private boolean fits(Worker worker, Breaks breaks, Visit visit, AllowedStarts starts, Edge from, Edge to) {
        int there = day.leg(worker, from.place(), visit.place());
        int onward = day.leg(worker, visit.place(), to.place());
        if (there == TravelTimes.NO_WAY || onward == TravelTimes.NO_WAY) {
            return false;
        }
        for (int rested = from.rested(); rested <= to.rested(); rested++) {
            long arrival = breaks.run(from.rested(), rested).arrival(from.time(), there);
            long start = starts.firstFrom(Math.max(arrival, now + there));
            if (breaks.run(rested, to.rested()).arrival(start + visit.duration(), onward) <= to.time()) {
                return true;
            }
        }
        return false;
    }
}
