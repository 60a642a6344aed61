package org.tandem.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Stop;
import org.tandem.placing.Booking;
import org.tandem.placing.Salvage;
import org.tandem.placing.Seat;

/**
 * Takes needless changes out of a schedule from the search, which minds who has a visit but not when. Where windows are
 * wide it shuffles whole routes, and Timefold would have to put each visit back by a move of its own.
 */
final class OldOrder {
    private OldOrder() {}

    /** The old order and starts in all routes, or else in those with the same visits as before, or else in none. */
    static Schedule restore(Day day, Schedule old, Schedule found) {
        Map<String, Booking> told = Booking.allOf(old);
        for (boolean everyRoute : List.of(true, false)) {
            List<Route> routes = new ArrayList<>();
            for (Route route : found.routes()) {
                Route before = new Route(route.worker(), old.stopsOf(route.worker()));
                if (seatsOf(before).equals(seatsOf(route))) {
                    routes.add(before);
                } else {
                    routes.add(everyRoute ? byOldStarts(route, told) : route);
                }
            }
            Schedule retimed = Salvage.fit(day, new Schedule(routes, found.reserved()), Situation.AHEAD);
            if (filled(retimed) == filled(found)) {
                return retimed;
            }
        }
        return found;
    }

    private static Route byOldStarts(Route route, Map<String, Booking> told) {
        return new Route(
                route.worker(),
                route.stops().stream()
                        .map(stop -> stop instanceof Stop.Call call ? atOldStart(call, told.get(call.visit())) : stop)
                        .sorted(Comparator.comparingLong(Stop::start))
                        .toList());
    }

    private static Stop atOldStart(Stop.Call call, @Nullable Booking told) {
        return told == null || told.workers().isEmpty() ? call : new Stop.Call(call.visit(), call.seat(), told.start());
    }

    private static Set<Seat> seatsOf(Route route) {
        return route.calls().stream()
                .map(call -> new Seat(call.visit(), call.seat()))
                .collect(Collectors.toSet());
    }

    private static int filled(Schedule schedule) {
        return schedule.routes().stream()
                .mapToInt(route -> route.calls().size())
                .sum();
    }
}
