package org.tandem.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Pin;
import org.tandem.day.Place;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Stop;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.placing.Booking;

/**
 * What is left of a day that is under way, as a day of its own that any engine can plan.
 *
 * <p>Each shift starts when its worker is next free, and never before now, at a place that stands for where they are.
 * From there every leg takes its full time, except towards where they had to set off already. A worker who has begun
 * work keeps an <em>anchor</em> there: a required visit of no length, which holds them to their breaks and their way
 * back. A begun visit is left out, unless a later one depends on it. Then it stays as a visit that nobody can take,
 * pinned to its start.
 */
public final class Remainder {

    /** Begins the ids of what is added here. */
    private static final String OWN = "\0";

    private final Day whole;
    private final long now;
    private final Schedule standing;
    private final Map<String, Booking> bookings;
    private final Past past;
    private final List<Whereabouts> staff = new ArrayList<>();
    private final Day day;

    /** @param earlier the schedule that the day has gone by, which may have been made for another version of it */
    public Remainder(Day whole, Schedule earlier, Situation situation) {
        this.whole = whole;
        now = situation.now();
        past = Past.of(whole, earlier, situation);
        standing = past.standing();
        bookings = Booking.allOf(standing);
        for (Worker worker : whole.workers()) {
            Whereabouts where = new Whereabouts(whole, worker, past.stopsOf(worker.id()), now);
            where.follow(earlier.stopsOf(worker.id()), past);
            where.follow(standing.stopsOf(worker.id()), past);
            staff.add(where);
        }
        List<Dependency> binding = whole.dependencies().stream()
                .filter(tie -> !tie.visits().stream().allMatch(past::has))
                .toList();
        day = withStaffFromHere().withVisits(visitsLeft(binding)).withDependencies(binding);
    }

    private Day withStaffFromHere() {
        List<Whereabouts> away =
                staff.stream().filter(Whereabouts::needsOwnPlace).toList();
        List<Worker> workers = staff.stream()
                .map(where -> where.fromHere(
                        where.needsOwnPlace() ? idOf(where) : where.worker().startPlace()))
                .toList();
        if (away.isEmpty()) {
            return whole.withWorkers(Catalog.of(workers));
        }
        List<Place> places = new ArrayList<>(whole.places());
        away.forEach(where -> places.add(new Place(idOf(where), null, null)));
        Map<String, TravelTimes> travel = new HashMap<>();
        workers.forEach(
                worker -> travel.computeIfAbsent(worker.mode(), mode -> extended(whole.travelOf(worker), away)));
        return whole.withTravel(places, travel).withWorkers(Catalog.of(workers));
    }

    /** No way leads to where a worker is now, which keeps their anchor first. */
    private static TravelTimes extended(TravelTimes times, List<Whereabouts> away) {
        int known = times.size();
        return TravelTimes.of(known + away.size(), (from, to) -> {
            if (to >= known) {
                return TravelTimes.NO_WAY;
            }
            return from < known
                    ? times.between(from, to)
                    : away.get(from - known).legTo(to);
        });
    }

    private Catalog<Visit> visitsLeft(List<Dependency> binding) {
        Set<String> tied = new HashSet<>();
        Map<String, List<String>> barred = new HashMap<>();
        for (Dependency tie : binding) {
            tied.addAll(tie.visits());
            if (tie.differentWorkers() && tie.visits().stream().anyMatch(past::has)) {
                boolean firstBegun = past.has(tie.first());
                barred.computeIfAbsent(firstBegun ? tie.second() : tie.first(), visit -> new ArrayList<>())
                        .addAll(bookingOf(firstBegun ? tie.first() : tie.second())
                                .workers());
            }
        }
        List<Visit> visits = new ArrayList<>();
        for (Visit visit : whole.visits()) {
            if (!past.has(visit.id())) {
                List<String> more = barred.getOrDefault(visit.id(), List.of());
                visits.add(visit.withBarred(
                        Stream.concat(visit.barred().stream(), more.stream()).toList()));
            } else if (tied.contains(visit.id())) {
                long start = bookingOf(visit.id()).start();
                visits.add(fixture(visit.id(), visit.place(), visit.duration(), new Pin(List.of(), start)));
            }
        }
        for (Whereabouts where : staff) {
            if (where.isAtWork()) {
                visits.add(fixture(
                        idOf(where),
                        idOf(where),
                        0,
                        new Pin(List.of(where.worker().id()), where.ready())));
            }
        }
        return Catalog.of(visits);
    }

    /** A visit of no worth at a fixed time, which the pinned worker must take and nobody else would. */
    static Visit fixture(String id, String place, long duration, Pin pin) {
        boolean anchor = !pin.workers().isEmpty();
        long start = Objects.requireNonNull(pin.start());
        List<List<String>> needs = anchor ? Visit.ONE_SEAT : List.of(List.of(OWN));
        List<Window> windows = List.of(new Window(start, start));
        return new Visit(id, null, place, duration, needs, false, anchor, 0, windows, Map.of(), List.of(), 0, pin);
    }

    /** The rest of the day. Its cost is not that of the whole day, nor a fixed amount less. */
    public Day day() {
        return day;
    }

    /** Whether nothing has happened yet, so that the rest is the whole day, and a bound on one holds for the other. */
    public boolean isWhole() {
        return day.workers().equals(whole.workers()) && day.visits().equals(whole.visits());
    }

    /** What still holds of the earlier schedule, for the rest of the day. */
    public Schedule standing() {
        List<Route> routes = new ArrayList<>();
        for (Whereabouts where : staff) {
            String worker = where.worker().id();
            List<Stop> stops = new ArrayList<>(where.isDone() ? List.of() : where.ahead(standing.stopsOf(worker)));
            if (where.isAtWork()) {
                stops.add(0, new Stop.Call(idOf(where), 0, where.ready()));
            }
            if (stops.stream().anyMatch(Stop.Call.class::isInstance)) {
                routes.add(new Route(worker, stops));
            }
        }
        Map<String, Long> reserved = new LinkedHashMap<>();
        day.visits().stream()
                .map(Visit::id)
                .filter(visit -> past.has(visit) || standing.reserved().containsKey(visit))
                .forEach(visit -> reserved.put(visit, bookingOf(visit).start()));
        return new Schedule(routes, reserved);
    }

    /** The schedule of the whole day that ends with one for its rest. It is workable if that keeps its anchors. */
    public Schedule whole(Schedule rest) {
        List<Route> routes = new ArrayList<>();
        for (Whereabouts where : staff) {
            String worker = where.worker().id();
            List<Stop> ahead = rest.stopsOf(worker).stream()
                    .filter(stop -> !(stop instanceof Stop.Call call && isAnchor(call.visit())))
                    .toList();
            Route route = new Route(worker, where.isDone() ? standing.stopsOf(worker) : where.whole(ahead));
            if (!route.calls().isEmpty()) {
                routes.add(route);
            }
        }
        Map<String, Long> reserved = new LinkedHashMap<>();
        for (Visit visit : whole.visits()) {
            Long start = (past.has(visit.id()) ? standing : rest).reserved().get(visit.id());
            if (start != null) {
                reserved.put(visit.id(), start);
            }
        }
        return Reservations.notBefore(now, whole, new Schedule(routes, reserved));
    }

    Set<String> anchors() {
        return staff.stream().filter(Whereabouts::isAtWork).map(Remainder::idOf).collect(Collectors.toSet());
    }

    /** Whether a visit of the rest of the day is a real one that has yet to begin. */
    boolean isAhead(String visit) {
        return !isAnchor(visit) && !past.has(visit);
    }

    private boolean isAnchor(String visit) {
        return !whole.visits().has(visit);
    }

    private static String idOf(Whereabouts where) {
        return OWN + where.worker().id();
    }

    private Booking bookingOf(String visit) {
        return Objects.requireNonNull(bookings.get(visit));
    }
}
