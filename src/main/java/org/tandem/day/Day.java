package org.tandem.day;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One day of work: who is on duty, what must be done and where.
 *
 * @param travel travel times by mode. A day can be planned once it has them for every worker's mode
 */
public record Day(
        String name,
        Kind kind,
        DayClock clock,
        Catalog<Place> places,
        Map<String, TravelTimes> travel,
        Catalog<Worker> workers,
        Catalog<Visit> visits,
        List<Dependency> dependencies,
        Objective objective,
        Catalog<Flight> flights) {

    public Day {
        travel = Collections.unmodifiableMap(new TreeMap<>(travel));
        dependencies = List.copyOf(dependencies);
    }

    /** A day without flights. */
    public Day(
            String name,
            Kind kind,
            DayClock clock,
            Catalog<Place> places,
            Map<String, TravelTimes> travel,
            Catalog<Worker> workers,
            Catalog<Visit> visits,
            List<Dependency> dependencies,
            Objective objective) {
        this(name, kind, clock, places, travel, workers, visits, dependencies, objective, Catalog.of(List.of()));
    }

    /** The modes that workers use and whose travel times must still come from a road map. */
    public Set<String> modesWithoutTravel() {
        Set<String> modes = new TreeSet<>();
        workers.forEach(worker -> modes.add(worker.mode()));
        modes.removeAll(travel.keySet());
        return modes;
    }

    public TravelTimes travelOf(Worker worker) {
        TravelTimes times = travel.get(worker.mode());
        if (times == null) {
            throw new IllegalStateException("The day has no travel times for the mode \"" + worker.mode() + "\"");
        }
        return times;
    }

    /**
     * How long the worker takes from one place to another, or {@link TravelTimes#NO_WAY}. A null place is the open
     * end of a route, which takes no travel.
     */
    public int leg(Worker worker, @Nullable String from, @Nullable String to) {
        if (from == null || to == null) {
            return 0;
        }
        return travelOf(worker).between(places.positionOf(from), places.positionOf(to));
    }

    /** This day on the road: with its places located and its travel times filled in. */
    public Day withTravel(List<Place> located, Map<String, TravelTimes> times) {
        return new Day(
                name, kind, clock, Catalog.of(located), times, workers, visits, dependencies, objective, flights);
    }

    /** The travel times stay as they are, so the day must be located again before it is planned. */
    public Day withPlaces(Catalog<Place> changed) {
        return new Day(name, kind, clock, changed, travel, workers, visits, dependencies, objective, flights);
    }

    public Day withName(String changed) {
        return new Day(changed, kind, clock, places, travel, workers, visits, dependencies, objective, flights);
    }

    public Day withWorkers(Catalog<Worker> changed) {
        return new Day(name, kind, clock, places, travel, changed, visits, dependencies, objective, flights);
    }

    public Day withVisits(Catalog<Visit> changed) {
        return new Day(name, kind, clock, places, travel, workers, changed, dependencies, objective, flights);
    }

    public Day withDependencies(List<Dependency> changed) {
        return new Day(name, kind, clock, places, travel, workers, visits, changed, objective, flights);
    }

    /** The times stay as they are. {@link WallClock} keeps their readings instead. */
    Day withClock(DayClock changed) {
        return new Day(name, kind, changed, places, travel, workers, visits, dependencies, objective, flights);
    }

    public Day withObjective(Objective changed) {
        return new Day(name, kind, clock, places, travel, workers, visits, dependencies, changed, flights);
    }

    /** The ids of the places where a visit or a flight is, or where a worker starts or ends. */
    public Set<String> placesInUse() {
        return Stream.concat(
                        Stream.concat(
                                visits.stream().map(Visit::place),
                                flights.stream().map(Flight::stand)),
                        workers.stream().flatMap(worker -> Stream.of(worker.startPlace(), worker.endPlace())))
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** Adds the place, or replaces the one with the same id, as {@link #withPlaces} does. */
    public Day with(Place place) {
        return withPlaces(places.with(place));
    }

    /** Adds the worker, or replaces the one with the same id. */
    public Day with(Worker worker) {
        return withWorkers(workers.with(worker));
    }

    /** Adds the visit, or replaces the one with the same id. */
    public Day with(Visit visit) {
        return withVisits(visits.with(visit));
    }

    /** Without the worker, and without the preferences, bars and pins that name them. */
    public Day withoutWorker(String worker) {
        return withWorkers(workers.without(worker)).withVisits(visits.changed(visit -> visit.forgetting(worker)));
    }

    /** Without the visit and its dependencies. */
    public Day withoutVisit(String visit) {
        List<Dependency> others = dependencies.stream()
                .filter(dependency -> !dependency.visits().contains(visit))
                .toList();
        return withVisits(visits.without(visit)).withDependencies(others);
    }

    public Day withFlights(Catalog<Flight> changed) {
        return new Day(name, kind, clock, places, travel, workers, visits, dependencies, objective, changed);
    }

    /** Adds the flight, or replaces the one with the same id. Its tasks stay as they are. */
    public Day with(Flight flight) {
        return withFlights(flights.with(flight));
    }

    /** The visits that serve the flight, in the day's order. */
    public List<Visit> tasksOf(String flight) {
        return visits.stream().filter(visit -> visit.serves(flight)).toList();
    }
}
