package org.tandem.exact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Precedence;
import org.tandem.timing.Seating;

/** Times a path for each of some workers together, as early as all rules allow, and makes a schedule of them. */
final class Timetable {
    private final Visits visits;
    private final Map<Worker, Path> paths;
    private final long[] start;
    private boolean moved;

    Timetable(Visits visits, Map<Worker, Path> paths) {
        this.visits = visits;
        this.paths = paths;
        this.start = visits.starts.stream().mapToLong(AllowedStarts::first).toArray();
    }

    /** Whether the paths can all be timed. Between two skips to a later window, starts settle in a sweep a visit. */
    boolean settle() {
        int skips = visits.starts.stream()
                .mapToInt(starts -> starts.windows().size() - 1)
                .sum();
        for (long sweep = 0; sweep <= (visits.count + 1L) * (skips + 1); sweep++) {
            moved = false;
            boolean feasible = paths.values().stream().allMatch(this::push);
            for (Precedence link : visits.ties.given) {
                feasible = feasible && raise(link.after(), start[link.before()] + link.gap());
            }
            if (!feasible || !moved) {
                return feasible;
            }
        }
        return false;
    }

    private boolean push(Path path) {
        long free = path.workers.sample.shiftStart();
        for (int i = 0; i < path.visits.length; i++) {
            if (!raise(path.visits[i], arrival(path, i, free))) {
                return false;
            }
            free = start[path.visits[i]] + visits.duration[path.visits[i]];
        }
        return arrival(path, path.visits.length, free) <= path.workers.sample.shiftEnd();
    }

    private static long arrival(Path path, int position, long free) {
        return path.rests
                .get(position)
                .arrival(free, path.workers.leg(path.stopAt(position - 1), path.stopAt(position)));
    }

    private boolean raise(int visit, long time) {
        if (time > start[visit]) {
            start[visit] = visits.starts.get(visit).firstFrom(time);
            moved = true;
        }
        return start[visit] != AllowedStarts.TOO_LATE;
    }

    /** The settled paths as a schedule. It breaks rules if they leave a crew half made or a required visit out. */
    Schedule schedule() {
        List<List<Worker>> crews = new ArrayList<>();
        IntStream.range(0, visits.count).forEach(visit -> crews.add(new ArrayList<>()));
        paths.forEach((worker, path) -> IntStream.of(path.visits)
                .distinct()
                .forEach(visit -> crews.get(visit).add(worker)));
        Map<String, Long> reserved = new LinkedHashMap<>();
        for (int index = 0; index < visits.count; index++) {
            Visit visit = visits.day.visits().get(index);
            if (Seating.mostFilled(visit, crews.get(index)) < visit.seats()) {
                reserved.put(visit.id(), start[index]);
            }
        }
        List<Route> routes = visits.day.workers().stream()
                .flatMap(worker ->
                        Optional.ofNullable(paths.get(worker)).stream().map(path -> route(worker, path, crews)))
                .toList();
        return new Schedule(routes, reserved);
    }

    private Route route(Worker worker, Path path, List<List<Worker>> crews) {
        List<Stop> stops = new ArrayList<>(path.rests.get(0).stops(worker, worker.shiftStart()));
        for (int i = 0; i < path.visits.length; i++) {
            int index = path.visits[i];
            Visit visit = visits.day.visits().get(index);
            int[] seating = Seating.of(visit, crews.get(index));
            for (int seat = 0; seat < seating.length; seat++) {
                if (seating[seat] == crews.get(index).indexOf(worker)) {
                    stops.add(new Stop.Call(visit.id(), seat, start[index]));
                }
            }
            stops.addAll(path.rests.get(i + 1).stops(worker, start[index] + visit.duration()));
        }
        return new Route(worker.id(), stops);
    }
}
