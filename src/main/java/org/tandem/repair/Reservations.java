package org.tandem.repair;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tandem.day.Day;
import org.tandem.day.Schedule;
import org.tandem.day.Worker;
import org.tandem.placing.Booking;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Precedence;

/** Keeps reserved starts where a stand-in could use them. */
final class Reservations {

    private Reservations() {}

    /**
     * The schedule with each uncovered visit's start moved on to now and to the first shift, as far as its windows and
     * dependencies allow. A visit whose windows have closed keeps a start in the past, since no other is valid.
     */
    static Schedule notBefore(long now, Day day, Schedule schedule) {
        long dawn = day.workers().stream().mapToLong(Worker::shiftStart).min().orElse(0);
        Map<String, Booking> bookings = new HashMap<>(Booking.allOf(schedule));
        Map<Integer, List<Precedence>> followers =
                Precedence.allOf(day).stream().collect(Collectors.groupingBy(Precedence::before));
        Map<String, Long> reserved = new LinkedHashMap<>(schedule.reserved());
        for (String visit : schedule.reserved().keySet()) {
            Map<String, Booking> moved = new HashMap<>();
            if (delay(day, followers, bookings, moved, visit, Math.max(now, dawn))) {
                bookings.putAll(moved);
                moved.forEach((id, booking) -> reserved.put(id, booking.start()));
            }
        }
        return new Schedule(schedule.routes(), reserved);
    }

    /** Delays the visit and those that follow it, noting them in {@code moved}, unless one of them is covered. */
    private static boolean delay(
            Day day,
            Map<Integer, List<Precedence>> followers,
            Map<String, Booking> bookings,
            Map<String, Booking> moved,
            String visit,
            long time) {
        Booking booking = Objects.requireNonNull(moved.getOrDefault(visit, bookings.get(visit)));
        if (booking.start() >= time) {
            return true;
        }
        long start = AllowedStarts.of(day.visits().byId(visit), day.objective()).firstFrom(time);
        if (!booking.workers().isEmpty() || start == AllowedStarts.TOO_LATE) {
            return false;
        }
        moved.put(visit, new Booking(List.of(), start));
        return followers.getOrDefault(day.visits().positionOf(visit), List.of()).stream()
                .allMatch(tie -> delay(
                        day,
                        followers,
                        bookings,
                        moved,
                        day.visits().get(tie.after()).id(),
                        start + tie.gap()));
    }
}
