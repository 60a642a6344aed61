package org.tandem.day;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A piece of work at one place, for one worker or for several who start together.
 *
 * @param needs the skills of each seat; seats go to different workers
 * @param partial whether some seats may be filled while others stay empty
 * @param priority the weight of each empty seat
 * @param windows the alternatives for the start, earliest first; never empty
 * @param preferences points by worker; positive is liked
 * @param task null unless it serves a flight
 */
public record Visit(
        String id,
        @Nullable String client,
        String place,
        long duration,
        List<List<String>> needs,
        boolean partial,
        boolean required,
        double priority,
        List<Window> windows,
        Map<String, Double> preferences,
        List<String> barred,
        double load,
        Pin pin,
        @Nullable Task task)
        implements Identified {

    /** The needs of a visit that any one worker can do. */
    public static final List<List<String>> ONE_SEAT = List.of(List.of());

    public static final int MOST_SEATS = 32;

    private static final Comparator<Window> IN_ORDER =
            Comparator.comparingLong(Window::earliest).thenComparingLong(Window::latest);

    public Visit {
        needs = needs.stream().map(List::copyOf).toList();
        windows = windows.isEmpty()
                ? List.of(Window.ANY_TIME)
                : windows.stream().sorted(IN_ORDER).toList();
        preferences = Collections.unmodifiableMap(new TreeMap<>(preferences));
        barred = List.copyOf(barred);
    }

    /** A visit that serves no flight. */
    public Visit(
            String id,
            @Nullable String client,
            String place,
            long duration,
            List<List<String>> needs,
            boolean partial,
            boolean required,
            double priority,
            List<Window> windows,
            Map<String, Double> preferences,
            List<String> barred,
            double load,
            Pin pin) {
        this(
                id,
                client,
                place,
                duration,
                needs,
                partial,
                required,
                priority,
                windows,
                preferences,
                barred,
                load,
                pin,
                null);
    }

    public boolean serves(String flight) {
        return task != null && task.flight().equals(flight);
    }

    /** What people know it by: "XA101 fuelling", its client, or else its id. */
    public String title() {
        if (task != null) {
            return task.flight() + " " + task.service();
        }
        return client == null || client.isBlank() ? id : client;
    }

    /** Its title, told apart from its client's other visits: "Henny Olsen (lunch)". */
    public String label() {
        return task != null || title().equals(id) ? title() : title() + " (" + id + ")";
    }

    public int seats() {
        return needs.size();
    }

    /** Whether the worker has the seat's skills and is not barred. */
    public boolean allows(Worker worker, int seat) {
        return worker.skills().containsAll(needs.get(seat)) && !barred.contains(worker.id());
    }

    /** Whether the worker may take any of its seats. */
    public boolean allows(Worker worker) {
        return IntStream.range(0, seats()).anyMatch(seat -> allows(worker, seat));
    }

    public boolean likesSomeone() {
        return preferences.values().stream().anyMatch(points -> points > 0);
    }

    public double pointsFor(Worker worker) {
        return preferences.getOrDefault(worker.id(), 0.0);
    }

    /** The end of the last window. A start after it is late. */
    public long due() {
        return windows.get(windows.size() - 1).latest();
    }

    public Visit withId(String changed) {
        return new Visit(
                changed,
                client,
                place,
                duration,
                needs,
                partial,
                required,
                priority,
                windows,
                preferences,
                barred,
                load,
                pin,
                task);
    }

    public Visit withClient(@Nullable String changed) {
        return new Visit(
                id,
                changed,
                place,
                duration,
                needs,
                partial,
                required,
                priority,
                windows,
                preferences,
                barred,
                load,
                pin,
                task);
    }

    public Visit withPlace(String changed) {
        return new Visit(
                id,
                client,
                changed,
                duration,
                needs,
                partial,
                required,
                priority,
                windows,
                preferences,
                barred,
                load,
                pin,
                task);
    }

    public Visit withDuration(long changed) {
        return new Visit(
                id,
                client,
                place,
                changed,
                needs,
                partial,
                required,
                priority,
                windows,
                preferences,
                barred,
                load,
                pin,
                task);
    }

    public Visit withRequired(boolean changed) {
        return new Visit(
                id,
                client,
                place,
                duration,
                needs,
                partial,
                changed,
                priority,
                windows,
                preferences,
                barred,
                load,
                pin,
                task);
    }

    public Visit withWindows(List<Window> changed) {
        return new Visit(
                id,
                client,
                place,
                duration,
                needs,
                partial,
                required,
                priority,
                changed,
                preferences,
                barred,
                load,
                pin,
                task);
    }

    public Visit withPreferences(Map<String, Double> changed) {
        return new Visit(
                id, client, place, duration, needs, partial, required, priority, windows, changed, barred, load, pin,
                task);
    }

    public Visit withBarred(List<String> changed) {
        return new Visit(
                id,
                client,
                place,
                duration,
                needs,
                partial,
                required,
                priority,
                windows,
                preferences,
                changed,
                load,
                pin,
                task);
    }

    public Visit withPin(Pin changed) {
        return new Visit(
                id,
                client,
                place,
                duration,
                needs,
                partial,
                required,
                priority,
                windows,
                preferences,
                barred,
                load,
                changed,
                task);
    }

    public Visit withTask(@Nullable Task changed) {
        return new Visit(
                id,
                client,
                place,
                duration,
                needs,
                partial,
                required,
                priority,
                windows,
                preferences,
                barred,
                load,
                pin,
                changed);
    }

    /** This visit as if it had never heard of the worker. */
    Visit forgetting(String worker) {
        Map<String, Double> others = new TreeMap<>(preferences);
        others.remove(worker);
        return withPreferences(others)
                .withBarred(barred.stream().filter(id -> !id.equals(worker)).toList())
                .withPin(pin.without(worker));
    }
}
