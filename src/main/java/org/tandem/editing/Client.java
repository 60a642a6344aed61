package org.tandem.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tandem.day.Day;
import org.tandem.day.Visit;

/** The visits that name the same client. A day knows a client in no other way, so each has at least one. */
public record Client(String name, List<Visit> visits) {

    /** By name. */
    public static List<Client> allOf(Day day) {
        Map<String, List<Visit>> byName = new TreeMap<>();
        day.visits().stream()
                .filter(Client::isNamedBy)
                .forEach(visit -> byName.computeIfAbsent(visit.client(), name -> new ArrayList<>())
                        .add(visit));
        return byName.entrySet().stream()
                .map(client -> new Client(client.getKey(), List.copyOf(client.getValue())))
                .toList();
    }

    public static Optional<Client> find(Day day, String name) {
        List<Visit> visits = day.visits().stream()
                .filter(visit -> isNamedBy(visit) && name.equals(visit.client()))
                .toList();
        return visits.isEmpty() ? Optional.empty() : Optional.of(new Client(name, visits));
    }

    public static boolean isNamedBy(Visit visit) {
        return visit.client() != null && !visit.client().isBlank();
    }

    /** Where most of the visits are. */
    public String place() {
        Map<String, Long> counts =
                visits.stream().collect(Collectors.groupingBy(Visit::place, LinkedHashMap::new, Collectors.counting()));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** The workers who are liked on any visit. */
    public Set<String> liked() {
        return visits.stream().flatMap(visit -> likedOn(visit).stream()).collect(Collectors.toUnmodifiableSet());
    }

    /** The workers who are barred from any visit: the careful answer for a visit that is yet to be added. */
    public Set<String> barredAnywhere() {
        return visits.stream().flatMap(visit -> visit.barred().stream()).collect(Collectors.toUnmodifiableSet());
    }

    /** The workers who are barred from every visit. */
    public Set<String> barred() {
        return barredAnywhere().stream()
                .filter(worker ->
                        visits.stream().allMatch(visit -> visit.barred().contains(worker)))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** For each worker with points on any visit, the lowest of them. */
    Map<String, Double> preferences() {
        Map<String, Double> points = new TreeMap<>();
        visits.forEach(visit -> visit.preferences().forEach((worker, own) -> points.merge(worker, own, Math::min)));
        return points;
    }

    private static List<String> likedOn(Visit visit) {
        return visit.preferences().entrySet().stream()
                .filter(points -> points.getValue() > 0)
                .map(Map.Entry::getKey)
                .toList();
    }
}
