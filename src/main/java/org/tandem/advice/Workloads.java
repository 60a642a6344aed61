package org.tandem.advice;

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

/** What each worker has on in a schedule, and where that leaves room. */
final class Workloads {
    private record Seat(String visit, int seat) {}

    private final Day day;
    private final long now;
    private final Map<String, Route> routes = new HashMap<>();
    private final Set<Seat> filled = new HashSet<>();

    Workloads(Day day, Schedule schedule, long now) {
        this.day = day;
        this.now = now;
        for (Route route : schedule.routes()) {
            routes.put(route.worker(), route);
            route.calls().forEach(call -> filled.add(new Seat(call.visit(), call.seat())));
        }
    }

    boolean isFilled(Visit visit, int seat) {
        return filled.contains(new Seat(visit.id(), seat));
    }

    boolean isOn(Worker worker, Visit visit) {
        return callsOf(worker).stream().anyMatch(call -> call.visit().equals(visit.id()));
    }

    boolean canCarry(Worker worker, Visit visit) {
        return worker.canCarry(visit.load()
                + callsOf(worker).stream()
                        .mapToDouble(call -> day.visits().byId(call.visit()).load())
                        .sum());
    }

    /** Whether the visit fits between two of the worker's visits as they are timed, with the breaks that lie there. */
    boolean hasRoom(Worker worker, Visit visit, AllowedStarts starts) {
        List<Breaks> orders = Breaks.orders(worker, 1);
        if (orders.isEmpty() || !canCarry(worker, visit)) {
            return false;
        }
        Breaks breaks = orders.get(0);
        Edge from = new Edge(worker.startPlace(), worker.shiftStart(), 0);
        int rested = 0;
        Route route = routes.get(worker.id());
        for (Stop stop : route == null ? List.<Stop>of() : route.stops()) {
            if (stop instanceof Stop.Call call) {
                Visit other = day.visits().byId(call.visit());
                if (fits(worker, breaks, visit, starts, from, new Edge(other.place(), call.start(), rested))) {
                    return true;
                }
                from = new Edge(other.place(), call.start() + other.duration(), rested);
            } else {
                rested++;
            }
        }
        return fits(
                worker, breaks, visit, starts, from, new Edge(worker.endPlace(), worker.shiftEnd(), breaks.count()));
    }

    /** One side of a stretch between visits, with the number of breaks taken by then. */
    private record Edge(@Nullable String place, long time, int rested) {}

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

    private List<Stop.Call> callsOf(Worker worker) {
        Route route = routes.get(worker.id());
        return route == null ? List.of() : route.calls();
    }
}
