package org.tandem.repair.incident;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tandem.airport.Rescheduling;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Flight;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.placing.Booking;
import org.tandem.placing.Salvage;
import org.tandem.timing.AllowedStarts;

/**
 * Prepares a schedule for the repair of a flight that has changed. A task stays in its team's route if the route can
 * be retimed around it. Otherwise it leaves the schedule and counts as new: kept in its place, a task that is three
 * hours late would push out all that the team was to do meanwhile.
 */
final class MovedFlight {
    private MovedFlight() {}

    static Draft apply(Draft draft, Situation situation, Flight changed) {
        Map<String, Booking> bookings = Booking.allOf(draft.schedule());
        Map<String, Long> begun = new HashMap<>();
        bookings.forEach((visit, booking) -> {
            if (situation.hasBegun(visit)) {
                begun.put(visit, booking.start());
            }
        });
        Day day = Rescheduling.of(draft.day(), changed, begun);
        Set<String> open = day.tasksOf(changed.id()).stream()
                .map(Visit::id)
                .filter(task -> !begun.containsKey(task))
                .collect(Collectors.toSet());
        Schedule schedule = without(
                draft.schedule(),
                open.stream()
                        .filter(task -> !bookings.containsKey(task)
                                || bookings.get(task).workers().isEmpty())
                        .collect(Collectors.toSet()));
        while (true) {
            Set<String> misfits = misfits(day, schedule, situation, open);
            if (misfits.isEmpty()) {
                return new Draft(day, schedule);
            }
            schedule = without(schedule, misfits);
        }
    }

    /**
     * The flight's open tasks in the routes that can no longer be kept whole. Those whose windows have left their starts
     * behind go first: a late departure is no reason to give up the unloading.
     */
    private static Set<String> misfits(Day day, Schedule schedule, Situation situation, Set<String> open) {
        if (schedule.routes().stream()
                .flatMap(route -> route.calls().stream())
                .noneMatch(call -> open.contains(call.visit()))) {
            return Set.of();
        }
        Map<String, Booking> kept = Booking.allOf(Salvage.fit(day, schedule, situation));
        Set<String> misfits = new HashSet<>();
        for (Route route : schedule.routes()) {
            List<String> visits = route.calls().stream().map(Stop.Call::visit).toList();
            if (visits.stream()
                    .map(kept::get)
                    .anyMatch(booking -> booking != null && !booking.workers().contains(route.worker()))) {
                List<String> tasks = visits.stream().filter(open::contains).toList();
                List<String> outdated = route.calls().stream()
                        .filter(call -> open.contains(call.visit()) && !mayStartAsPlanned(day, call))
                        .map(Stop.Call::visit)
                        .toList();
                misfits.addAll(outdated.isEmpty() ? tasks : outdated);
            }
        }
        return misfits;
    }

    private static boolean mayStartAsPlanned(Day day, Stop.Call call) {
        AllowedStarts starts = AllowedStarts.of(day.visits().byId(call.visit()), day.objective());
        return starts.firstFrom(call.start()) == call.start();
    }

    private static Schedule without(Schedule schedule, Set<String> tasks) {
        List<Route> routes = schedule.routes().stream()
                .map(route -> new Route(
                        route.worker(),
                        route.stops().stream()
                                .filter(stop -> !(stop instanceof Stop.Call call && tasks.contains(call.visit())))
                                .toList()))
                .toList();
        Map<String, Long> reserved = new LinkedHashMap<>(schedule.reserved());
        reserved.keySet().removeAll(tasks);
        return new Schedule(routes, reserved);
    }
}
