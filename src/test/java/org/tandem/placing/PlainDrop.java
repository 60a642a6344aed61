package org.tandem.placing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandem.day.Break;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Pin;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Checker;
import org.tandem.timing.Precedence;

/** Whether a one-seat visit can be dropped somewhere, by trying every order and asking the checker. */
final class PlainDrop {
    private static final int ROUNDS = 30;

    private PlainDrop() {}

    static boolean isPossible(Draft draft, Visit visit, String worker, long start) {
        Day day = draft.day();
        if (AllowedStarts.of(visit, day.objective()).firstFrom(start) != start
                || !visit.allows(day.workers().byId(worker), 0)) {
            return false;
        }
        Map<String, List<Stop>> routes = new HashMap<>();
        for (Route route : draft.schedule().routes()) {
            List<Stop> stops = route.stops().stream()
                    .filter(stop -> stop instanceof Stop.Call call
                            ? !call.visit().equals(visit.id())
                            : !route.worker().equals(worker))
                    .toList();
            if (stops.stream().anyMatch(Stop.Call.class::isInstance)) {
                routes.put(route.worker(), stops);
            }
        }
        List<List<Stop>> orders = everywhere(routes.getOrDefault(worker, List.of()), new Stop.Call(visit.id(), 0, 0));
        for (int index = 0; index < day.workers().byId(worker).breaks().size(); index++) {
            Stop rest = new Stop.Rest(index, 0);
            orders = orders.stream()
                    .flatMap(order -> everywhere(order, rest).stream())
                    .toList();
        }
        Day pinned = day.with(visit.withPin(new Pin(List.of(), start)));
        Set<String> uncovered = new HashSet<>(draft.schedule().reserved().keySet());
        uncovered.remove(visit.id());
        return orders.stream().anyMatch(order -> {
            routes.put(worker, order);
            return canBeTimed(pinned, routes, uncovered);
        });
    }

    private static List<List<Stop>> everywhere(List<Stop> stops, Stop added) {
        List<List<Stop>> orders = new ArrayList<>();
        for (int position = 0; position <= stops.size(); position++) {
            orders.add(new ArrayList<>(stops));
            orders.get(position).add(position, added);
        }
        return orders;
    }

    /** Everything as early as it can be, by going over all routes and dependencies until nothing moves. */
    private static boolean canBeTimed(Day day, Map<String, List<Stop>> routes, Set<String> uncovered) {
        List<AllowedStarts> allowed = day.visits().stream()
                .map(visit -> AllowedStarts.of(visit, day.objective()))
                .toList();
        long[] starts = allowed.stream().mapToLong(AllowedStarts::first).toArray();
        for (int round = 0; round < ROUNDS; round++) {
            long[] before = starts.clone();
            List<Route> timed = new ArrayList<>();
            routes.forEach((worker, stops) -> timed.add(walk(day, day.workers().byId(worker), stops, starts)));
            for (Precedence tie : Precedence.allOf(day)) {
                starts[tie.after()] = Math.max(starts[tie.after()], starts[tie.before()] + tie.gap());
            }
            Arrays.setAll(starts, visit -> allowed.get(visit).firstFrom(starts[visit]));
            if (Arrays.stream(starts).anyMatch(Minutes::isNever)) {
                return false;
            }
            if (Arrays.equals(before, starts)) {
                Map<String, Long> reserved = new HashMap<>();
                uncovered.forEach(
                        visit -> reserved.put(visit, starts[day.visits().positionOf(visit)]));
                return Checker.check(day, new Schedule(timed, reserved)).isWorkable();
            }
        }
        return false;
    }

    private static Route walk(Day day, Worker worker, List<Stop> stops, long[] starts) {
        List<Stop> timed = new ArrayList<>();
        String place = worker.startPlace();
        long free = worker.shiftStart();
        long leaving = free;
        for (Stop stop : stops) {
            if (stop instanceof Stop.Call call) {
                int index = day.visits().positionOf(call.visit());
                Visit visit = day.visits().get(index);
                starts[index] =
                        Math.max(starts[index], Math.max(free, leaving + day.leg(worker, place, visit.place())));
                timed.add(new Stop.Call(call.visit(), call.seat(), starts[index]));
                place = visit.place();
                free = starts[index] + visit.duration();
                leaving = free;
            } else if (stop instanceof Stop.Rest rest) {
                Break taken = worker.breaks().get(rest.index());
                long start = Math.max(free, taken.window().earliest());
                timed.add(new Stop.Rest(rest.index(), start));
                free = start + taken.duration();
                leaving += taken.duration();
            }
        }
        return new Route(worker.id(), timed);
    }
}
