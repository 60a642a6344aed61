package org.tandem.airport;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Dependency;
import org.tandem.day.Flight;
import org.tandem.day.FlightTime;
import org.tandem.day.Pin;
import org.tandem.day.Task;
import org.tandem.day.Visit;

/**
 * The services that some flights get.
 *
 * @param size null for any
 * @param airline null for any
 * @param groundTime how long an aircraft that only arrives or only departs is taken to be on its stand
 */
public record ServiceTemplate(
        @Nullable AircraftSize size, @Nullable String airline, long groundTime, List<Service> services) {
    public ServiceTemplate {
        services = List.copyOf(services);
    }

    boolean fits(AircraftSize aircraft, @Nullable String carrier) {
        return (size == null || size == aircraft) && (airline == null || airline.equalsIgnoreCase(carrier));
    }

    /** An airline's own terms outweigh what is usual for a size. */
    int specificity() {
        return (airline == null ? 0 : 2) + (size == null ? 0 : 1);
    }

    /** The flight's tasks and their order. However short its stay, they do not contradict each other. */
    public Turnaround turnaround(Flight flight) {
        List<Service> given = services.stream()
                .filter(service -> !flight.cancelled() && flight.has(service.side()))
                .toList();
        List<Dependency> order = new ArrayList<>();
        for (Service service : given) {
            predecessors(service, given)
                    .forEach(first -> order.add(new Dependency(
                            idOf(flight, first), idOf(flight, service), new Dependency.Gap(0L, null, true), false)));
        }
        return new Turnaround(
                        flight,
                        given.stream().map(service -> task(flight, service)).toList(),
                        order)
                .onTime();
    }

    /** A service that the flight does not get passes its own predecessors on. */
    private List<Service> predecessors(Service service, List<Service> given) {
        Set<String> awaited = new HashSet<>(service.after());
        for (int index = services.indexOf(service) - 1; index >= 0; index--) {
            Service earlier = services.get(index);
            if (awaited.contains(earlier.name()) && !given.contains(earlier)) {
                awaited.addAll(earlier.after());
            }
        }
        return given.stream()
                .filter(earlier -> awaited.contains(earlier.name()))
                .toList();
    }

    private Visit task(Flight flight, Service service) {
        return new Visit(
                idOf(flight, service),
                flight.id(),
                flight.stand(),
                service.duration(),
                Collections.nCopies(service.teams(), List.of(service.skill())),
                /* partial= */ false,
                /* required= */ false,
                service.priority(),
                List.of(),
                Map.of(),
                List.of(),
                0,
                Pin.NONE,
                new Task(flight.id(), service.name(), within(flight, service.from()), within(flight, service.until())));
    }

    /** The same time, counted from a side that the flight has. */
    private FlightTime within(Flight flight, FlightTime time) {
        if (flight.has(time.side())) {
            return time;
        }
        return time.side() == Flight.Side.ARRIVAL
                ? new FlightTime(Flight.Side.DEPARTURE, time.offset() - groundTime)
                : new FlightTime(Flight.Side.ARRIVAL, time.offset() + groundTime);
    }

    private static String idOf(Flight flight, Service service) {
        return flight.id() + "-" + service.name();
    }
}
