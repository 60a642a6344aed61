package org.tandem.airport;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Flight;
import org.tandem.day.FlightTime;
import org.tandem.day.Minutes;
import org.tandem.day.Task;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.timing.Precedence;

/**
 * One flight with its tasks, and the windows that the flight's times give them.
 *
 * <p>A task never starts before the aircraft is in. If the tasks cannot all end in time even with a team standing by
 * for each, the stay is too short. The aircraft must still be served, so every window then closes later by what is
 * lacking, and by a few minutes more, without which each task would have a single start.
 *
 * @param order the dependencies among the tasks
 */
public record Turnaround(Flight flight, List<Visit> tasks, List<Dependency> order) {
    private static final long LEEWAY = 5 * Minutes.ONE;

    public Turnaround {
        tasks = List.copyOf(tasks);
        order = List.copyOf(order);
    }

    public static Turnaround of(Day day, Flight flight) {
        List<Visit> tasks = day.tasksOf(flight.id());
        Set<String> ids = tasks.stream().map(Visit::id).collect(Collectors.toSet());
        return new Turnaround(
                flight,
                tasks,
                day.dependencies().stream()
                        .filter(tie -> ids.contains(tie.first()) && ids.contains(tie.second()))
                        .toList());
    }

    /** One for each of the day's flights, in its order. */
    public static List<Turnaround> allOf(Day day) {
        Map<String, List<Visit>> tasks = day.visits().stream()
                .filter(visit -> visit.task() != null)
                .collect(Collectors.groupingBy(Turnaround::flightOf));
        Map<String, List<Dependency>> orders = new HashMap<>();
        for (Dependency tie : day.dependencies()) {
            Task first = day.visits().byId(tie.first()).task();
            if (first != null && day.visits().byId(tie.second()).serves(first.flight())) {
                orders.computeIfAbsent(first.flight(), flight -> new ArrayList<>())
                        .add(tie);
            }
        }
        return day.flights().stream()
                .map(flight -> new Turnaround(
                        flight,
                        tasks.getOrDefault(flight.id(), List.of()),
                        orders.getOrDefault(flight.id(), List.of())))
                .toList();
    }

    /** The day with this flight, which is new to it, and its tasks. */
    public Day addTo(Day day) {
        return day.with(flight)
                .withVisits(Catalog.of(
                        Stream.concat(day.visits().stream(), tasks.stream()).toList()))
                .withDependencies(Stream.concat(day.dependencies().stream(), order.stream())
                        .toList());
    }

    /** How much too short the stay is for its tasks, in milliseconds; 0 if it is long enough. */
    public long shortfall() {
        Catalog<Visit> numbered = Catalog.of(tasks);
        List<Precedence> precedences = order.stream()
                .flatMap(tie -> Precedence.of(tie, numbered).stream())
                .toList();
        long[] starts = tasks.stream().mapToLong(this::opens).toArray();
        for (int round = 0; round < starts.length; round++) {
            for (Precedence link : precedences) {
                starts[link.after()] = Math.max(starts[link.after()], starts[link.before()] + link.gap());
            }
        }
        return IntStream.range(0, starts.length)
                .mapToLong(task -> starts[task] + tasks.get(task).duration() - due(tasks.get(task)))
                .reduce(0, Math::max);
    }

    /** When the task should have ended. What is owed to the arrival is owed before the aircraft leaves, too. */
    public long due(Visit task) {
        FlightTime until = termsOf(task).until();
        boolean leaves = until.side() == Flight.Side.ARRIVAL && flight.has(Flight.Side.DEPARTURE);
        return leaves ? Math.min(until.on(flight), flight.expected(Flight.Side.DEPARTURE)) : until.on(flight);
    }

    private long opens(Visit task) {
        long onStand = flight.has(Flight.Side.ARRIVAL) ? flight.expected(Flight.Side.ARRIVAL) : 0;
        return Math.max(onStand, termsOf(task).from().on(flight));
    }

    /** The window that the flight gives each task, in their order. */
    List<Window> windows() {
        long lacking = shortfall();
        long extension = lacking == 0 ? 0 : lacking + LEEWAY;
        return tasks.stream()
                .map(task -> new Window(opens(task), due(task) - task.duration() + extension))
                .toList();
    }

    /** With those windows. */
    Turnaround onTime() {
        List<Window> windows = windows();
        return new Turnaround(
                flight,
                IntStream.range(0, tasks.size())
                        .mapToObj(task -> tasks.get(task).withWindows(List.of(windows.get(task))))
                        .toList(),
                order);
    }

    private static String flightOf(Visit task) {
        return termsOf(task).flight();
    }

    private static Task termsOf(Visit task) {
        return Objects.requireNonNull(task.task());
    }
}
