package org.tandem.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Break;
import org.tandem.day.Day;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Stop;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.placing.Booking;
import org.tandem.placing.Salvage;
import org.tandem.repair.model.Terms;

/** The stops that can no longer change: the begun ones, and all that lead up to them. */
final class Past {

    private final Schedule standing;
    private final Map<String, List<Stop>> stops = new HashMap<>();
    private final Set<String> visits = new HashSet<>();

    /**
     * Where the changed day rules out a begun visit as it was planned, it may have begun later. If it could only have
     * begun earlier, or not by now, it has not begun at all, and is planned anew.
     */
    static Past of(Day day, Schedule earlier, Situation situation) {
        Schedule standing = Salvage.fit(day, earlier, situation);
        Map<String, Booking> planned = Booking.allOf(earlier);
        Map<String, Booking> kept = Booking.allOf(standing);
        Set<String> begun = situation.begun().stream()
                .filter(visit -> mayHaveBegun(planned.get(visit), kept.get(visit), situation.now()))
                .collect(Collectors.toSet());
        return begun.size() < situation.begun().size()
                ? of(day, earlier, new Situation(situation.now(), begun))
                : new Past(day, earlier, standing, situation);
    }

    private static boolean mayHaveBegun(@Nullable Booking planned, @Nullable Booking kept, long now) {
        if (planned == null || kept == null || kept.workers().isEmpty()) {
            return false;
        }
        long delay = kept.start() - planned.start();
        return Math.abs(delay) < Terms.UNNOTICED || (delay > 0 && kept.start() < now);
    }

    private Past(Day day, Schedule earlier, Schedule standing, Situation situation) {
        this.standing = standing;
        // A worker can be marked as having begun a later visit, which fixes the earlier ones for their partners too.
        for (int before = -1; before < visits.size(); ) {
            before = visits.size();
            standing.routes().forEach(route -> fix(route, situation));
        }
        for (Worker worker : day.workers()) {
            if (standing.stopsOf(worker.id()).stream().noneMatch(Stop.Call.class::isInstance)) {
                stops.put(worker.id(), idleBreaks(worker, earlier.stopsOf(worker.id()), situation.now()));
            }
        }
    }

    private void fix(Route route, Situation situation) {
        int count = route.stops().size();
        while (count > 0 && !isFixed(route.stops().get(count - 1), situation)) {
            count--;
        }
        Route fixed = new Route(route.worker(), route.stops().subList(0, count));
        fixed.calls().forEach(call -> visits.add(call.visit()));
        stops.put(route.worker(), fixed.stops());
    }

    private boolean isFixed(Stop stop, Situation situation) {
        return stop.start() < situation.now()
                || (stop instanceof Stop.Call call && (situation.hasBegun(call.visit()) || has(call.visit())));
    }

    /** A worker with no visit has had the breaks that began as planned, and those whose windows have closed. */
    private static List<Stop> idleBreaks(Worker worker, List<Stop> planned, long now) {
        List<Stop.Rest> due = new ArrayList<>();
        for (int index = 0; index < worker.breaks().size(); index++) {
            int number = index;
            Window window = worker.breaks().get(index).window();
            planned.stream()
                    .filter(stop -> stop instanceof Stop.Rest rest && rest.index() == number)
                    .map(Stop::start)
                    .filter(start -> start < now && window.contains(start))
                    .findFirst()
                    .or(() -> window.latest() < now ? Optional.of(window.earliest()) : Optional.empty())
                    .ifPresent(start -> due.add(new Stop.Rest(number, start)));
        }
        due.sort(Comparator.comparingLong(Stop::start));
        List<Stop> had = new ArrayList<>();
        long free = worker.shiftStart();
        for (Stop.Rest rest : due) {
            Break taken = worker.breaks().get(rest.index());
            long start = Math.max(free, rest.start());
            if (start < now && taken.window().contains(start)) {
                had.add(new Stop.Rest(rest.index(), start));
                free = start + taken.duration();
            }
        }
        return had;
    }

    /** A workable schedule for the whole day, with these stops and whatever else still fits. */
    Schedule standing() {
        return standing;
    }

    boolean has(String visit) {
        return visits.contains(visit);
    }

    List<Stop> stopsOf(String worker) {
        return stops.getOrDefault(worker, List.of());
    }
}
