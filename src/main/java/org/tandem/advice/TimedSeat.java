package org.tandem.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tandem.day.Draft;
import org.tandem.day.Visit;
import org.tandem.placing.Booking;
import org.tandem.placing.Seat;

/** One seat of a visit, at the visit's planned or reserved start. */
record TimedSeat(Visit visit, List<String> skills, long start, boolean filled) {
    static List<TimedSeat> allOf(Draft draft) {
        Map<String, Booking> bookings = Booking.allOf(draft.schedule());
        Set<Seat> filled = draft.schedule().routes().stream()
                .flatMap(route -> route.calls().stream())
                .map(call -> new Seat(call.visit(), call.seat()))
                .collect(Collectors.toSet());
        List<TimedSeat> seats = new ArrayList<>();
        for (Visit visit : draft.day().visits()) {
            Booking booking = bookings.get(visit.id());
            long start = booking == null ? visit.windows().get(0).earliest() : booking.start();
            for (int seat = 0; seat < visit.seats(); seat++) {
                seats.add(new TimedSeat(
                        visit, visit.needs().get(seat), start, filled.contains(new Seat(visit.id(), seat))));
            }
        }
        return seats;
    }

    long end() {
        return start + visit.duration();
    }
}
