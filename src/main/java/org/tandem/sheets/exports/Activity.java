package org.tandem.sheets.exports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Place;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.day.Worker;

/**
 * One stop of a plan, with all that an export says about it.
 *
 * @param visit null for a break
 * @param travel the milliseconds on the road before it
 * @param partners the names of the other workers on the visit
 */
record Activity(
        Worker worker,
        Stop stop,
        long end,
        @Nullable Visit visit,
        @Nullable Place place,
        long travel,
        List<String> partners) {
    /** Worker by worker in the day's order, and then by time. */
    static List<Activity> allOf(Day day, Schedule schedule) {
        Map<String, List<Worker>> crews = new HashMap<>();
        for (Route route : schedule.routes()) {
            route.calls()
                    .forEach(call -> crews.computeIfAbsent(call.visit(), unused -> new ArrayList<>())
                            .add(day.workers().byId(route.worker())));
        }
        return schedule.routes().stream()
                .sorted(Comparator.comparingInt(route -> day.workers().positionOf(route.worker())))
                .flatMap(route -> of(day, route, crews).stream())
                .toList();
    }

    private static List<Activity> of(Day day, Route route, Map<String, List<Worker>> crews) {
        Worker worker = day.workers().byId(route.worker());
        List<Activity> activities = new ArrayList<>();
        String last = worker.startPlace();
        for (Stop stop : route.stops()) {
            if (stop instanceof Stop.Call call) {
                Visit visit = day.visits().byId(call.visit());
                List<String> partners = crews.getOrDefault(visit.id(), List.of()).stream()
                        .filter(other -> !other.equals(worker))
                        .map(Worker::name)
                        .toList();
                long travel = day.leg(worker, last, visit.place());
                activities.add(new Activity(
                        worker,
                        stop,
                        stop.start() + visit.duration(),
                        visit,
                        day.places().byId(visit.place()),
                        travel,
                        partners));
                last = visit.place();
            } else if (stop instanceof Stop.Rest rest) {
                long end = stop.start() + worker.breaks().get(rest.index()).duration();
                activities.add(new Activity(worker, stop, end, null, null, 0, List.of()));
            }
        }
        return activities;
    }

    long start() {
        return stop.start();
    }
}
