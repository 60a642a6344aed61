package org.tandem.rounds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Stop;

/** A schedule read by visit: who is on each, and when. It tells whether another schedule respects what has happened. */
public final class Staffing {
    private record Crew(long start, Set<String> workers) {}

    private final Schedule schedule;
    private final Map<String, Crew> crews = new LinkedHashMap<>();

    public Staffing(Schedule schedule) {
        this.schedule = schedule;
        for (Route route : schedule.routes()) {
            for (Stop.Call call : route.calls()) {
                crews.computeIfAbsent(call.visit(), visit -> new Crew(call.start(), new LinkedHashSet<>()))
                        .workers()
                        .add(route.worker());
            }
        }
    }

    public Set<String> workersOn(String visit) {
        Crew crew = crews.get(visit);
        return crew == null ? Set.of() : Collections.unmodifiableSet(crew.workers());
    }

    /** The visits that start from one time on and before another. */
    public Set<String> startingIn(long from, long until) {
        return crews.entrySet().stream()
                .filter(crew ->
                        from <= crew.getValue().start() && crew.getValue().start() < until)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** The first by id of these visits that has other workers or another start in the other schedule. */
    public Optional<String> firstChanged(Set<String> visits, Staffing other) {
        return visits.stream()
                .filter(visit -> !Objects.equals(crews.get(visit), other.crews.get(visit)))
                .min(Comparator.naturalOrder());
    }

    /**
     * The other schedule, but with the begun visits and breaks as they are in this one. They may collide with the
     * other's stops, so it has yet to be salvaged.
     */
    public Schedule graftOnto(Schedule other, Situation situation) {
        Map<String, List<Stop>> stops = new LinkedHashMap<>();
        for (Route route : schedule.routes()) {
            List<Stop> begun = route.stops().stream()
                    .filter(stop -> stop instanceof Stop.Call call
                            ? situation.hasBegun(call.visit())
                            : stop.start() < situation.now())
                    .toList();
            stops.put(route.worker(), new ArrayList<>(begun));
        }
        for (Route route : other.routes()) {
            List<Stop> own = stops.computeIfAbsent(route.worker(), worker -> new ArrayList<>());
            route.stops().stream()
                    .filter(stop ->
                            stop instanceof Stop.Call call ? !situation.hasBegun(call.visit()) : !isTaken(stop, own))
                    .forEachOrdered(own::add);
            own.sort(Comparator.comparingLong(Stop::start));
        }
        Map<String, Long> reserved = new LinkedHashMap<>(other.reserved());
        for (String visit : situation.begun()) {
            reserved.compute(visit, (id, start) -> schedule.reserved().get(id));
        }
        List<Route> routes = stops.entrySet().stream()
                .map(route -> new Route(route.getKey(), route.getValue()))
                .filter(route -> !route.calls().isEmpty())
                .toList();
        return new Schedule(routes, reserved);
    }

    private static boolean isTaken(Stop stop, List<Stop> route) {
        return stop instanceof Stop.Rest rest
                && route.stream().anyMatch(other -> other instanceof Stop.Rest taken && taken.index() == rest.index());
    }
}
