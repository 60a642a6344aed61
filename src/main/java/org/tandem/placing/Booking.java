package org.tandem.placing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;

/**
 * Who has a visit, and when.
 *
 * @param workers in the order of their seats; none if the visit is uncovered
 * @param start the reserved start if it is
 */
public record Booking(List<String> workers, long start) {
    public Booking {
        workers = List.copyOf(workers);
    }

    /** The schedule must name the visit, as every workable one does. */
    public static Booking of(Schedule schedule, String visit) {
        return Objects.requireNonNull(allOf(schedule).get(visit));
    }

    /** By visit, for every visit that the schedule names. */
    public static Map<String, Booking> allOf(Schedule schedule) {
        Map<String, Booking> bookings = new HashMap<>();
        schedule.reserved().forEach((visit, start) -> bookings.put(visit, new Booking(List.of(), start)));
        Map<String, Map<Integer, String>> crews = new HashMap<>();
        for (Route route : schedule.routes()) {
            for (Stop.Call call : route.calls()) {
                Map<Integer, String> crew = crews.computeIfAbsent(call.visit(), visit -> new TreeMap<>());
                crew.put(call.seat(), route.worker());
                bookings.put(call.visit(), new Booking(List.copyOf(crew.values()), call.start()));
            }
        }
        return bookings;
    }
}
