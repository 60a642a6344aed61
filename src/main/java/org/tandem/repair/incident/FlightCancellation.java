package org.tandem.repair.incident;

import org.tandem.day.Day;
import org.tandem.day.Flight;
import org.tandem.day.Named;

/** A flight is cancelled. It stays in the day, with only the tasks that have begun. */
public record FlightCancellation(String flight) implements FlightUpdate {
    @Override
    public Flight updated(Day day) {
        return Named.flight(day, flight).withCancelled(true);
    }

    @Override
    public String title(Day day) {
        return flight + " cancelled";
    }
}
