package org.tandem.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Pin;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.placing.Booking;

/**
 * The part of a day that some of its workers do, as a day of its own. The other workers' routes stay as they stand. A
 * visit that is shared with them keeps its start, and has only its other seats here.
 */
final class Focus {

    private final Day outer;
    private final Schedule standing;
    private final Set<String> workers;
    private final Map<String, Booking> bookings;

    /** By visit that is open here: the numbers that its seats have outside. */
    private final Map<String, List<Integer>> seats = new HashMap<>();

    private final Day day;

    Focus(Day outer, Schedule standing, Set<String> workers) {
        this.outer = outer;
        this.standing = standing;
        this.workers = workers;
        bookings = Booking.allOf(standing);
        outer.visits()
                .forEach(visit -> seats.put(
                        visit.id(),
                        new ArrayList<>(
                                IntStream.range(0, visit.seats()).boxed().toList())));
        outside(standing)
                .flatMap(route -> route.calls().stream())
                .forEach(call -> seatsOf(call.visit()).remove(Integer.valueOf(call.seat())));
        seats.values().removeIf(List::isEmpty);

        List<Dependency> binding = outer.dependencies().stream()
                .filter(tie -> tie.visits().stream().anyMatch(seats::containsKey))
                .toList();
        Set<String> tied =
                binding.stream().flatMap(tie -> tie.visits().stream()).collect(Collectors.toSet());
        List<Visit> visits = outer.visits().stream()
                .filter(visit -> seats.containsKey(visit.id()) || tied.contains(visit.id()))
                .map(this::seenFromHere)
                .toList();
        day = outer.withWorkers(Catalog.of(outer.workers().stream()
                        .filter(worker -> workers.contains(worker.id()))
                        .toList()))
                .withVisits(Catalog.of(visits))
                .withDependencies(binding);
    }

    private Visit seenFromHere(Visit visit) {
        long start = bookingOf(visit.id()).start();
        if (!isOpen(visit.id())) {
            return Remainder.fixture(visit.id(), visit.place(), visit.duration(), new Pin(List.of(), start));
        }
        boolean shared = seatsOf(visit.id()).size() < visit.seats();
        List<String> pinned =
                visit.pin().workers().stream().filter(workers::contains).toList();
        return new Visit(
                visit.id(),
                visit.client(),
                visit.place(),
                visit.duration(),
                seatsOf(visit.id()).stream().map(visit.needs()::get).toList(),
                visit.partial(),
                visit.required() || (shared && !visit.partial()),
                visit.priority(),
                visit.windows(),
                visit.preferences(),
                visit.barred(),
                visit.load(),
                new Pin(pinned, shared ? Long.valueOf(start) : visit.pin().start()));
    }

    Day day() {
        return day;
    }

    /** Whether any seat of the visit can change hands here. */
    boolean isOpen(String visit) {
        return seats.containsKey(visit);
    }

    /** The visits that need all their seats or none, and have some filled outside. */
    Set<String> sharedWhole() {
        return outer.visits().stream()
                .filter(visit -> !visit.partial()
                        && isOpen(visit.id())
                        && seatsOf(visit.id()).size() < visit.seats())
                .map(Visit::id)
                .collect(Collectors.toSet());
    }

    /** What stands, in the terms of this part. */
    Schedule standing() {
        List<Route> routes = standing.routes().stream()
                .filter(route -> workers.contains(route.worker()))
                .map(route -> renumbered(route, call -> seatsOf(call.visit()).indexOf(call.seat())))
                .toList();
        Map<String, Long> reserved = new LinkedHashMap<>();
        day.visits().stream()
                .map(Visit::id)
                .filter(visit -> !isOpen(visit) || standing.reserved().containsKey(visit))
                .forEach(visit -> reserved.put(visit, bookingOf(visit).start()));
        return new Schedule(routes, reserved);
    }

    /** An earlier schedule without the routes that stay. It still names every visit that it did. */
    Schedule within(Schedule earlier) {
        List<Route> routes = new ArrayList<>(earlier.routes());
        routes.removeIf(this::isOutside);
        Map<String, Long> reserved = new LinkedHashMap<>(earlier.reserved());
        outside(earlier).forEach(route -> route.calls().forEach(call -> reserved.put(call.visit(), call.start())));
        return new Schedule(routes, reserved);
    }

    /** The schedule for the outer day that has this one for the part. */
    Schedule outer(Schedule part) {
        List<Route> routes = new ArrayList<>(outside(standing).toList());
        part.routes()
                .forEach(route -> routes.add(
                        renumbered(route, call -> seatsOf(call.visit()).get(call.seat()))));
        Map<String, Long> reserved = new LinkedHashMap<>(part.reserved());
        reserved.keySet().removeIf(visit -> !isOpen(visit));
        return new Schedule(routes, reserved);
    }

    private static Route renumbered(Route route, Function<Stop.Call, Integer> seat) {
        return new Route(
                route.worker(),
                route.stops().stream()
                        .map(stop -> stop instanceof Stop.Call call
                                ? new Stop.Call(call.visit(), seat.apply(call), call.start())
                                : stop)
                        .toList());
    }

    private Stream<Route> outside(Schedule schedule) {
        return schedule.routes().stream().filter(this::isOutside);
    }

    private boolean isOutside(Route route) {
        return outer.workers().has(route.worker()) && !workers.contains(route.worker());
    }

    private List<Integer> seatsOf(String visit) {
        return Objects.requireNonNull(seats.get(visit));
    }

    private Booking bookingOf(String visit) {
        return Objects.requireNonNull(bookings.get(visit));
    }
}
