package org.tandem.repair.incident;

import org.tandem.day.Day;
import org.tandem.day.Flight;
import org.tandem.day.Named;

/** A flight goes to another of the day's places. */
public record StandChange(String flight, String stand) implements FlightUpdate {
    @Override
    public Flight updated(Day day) {
        return Named.flight(day, flight).withStand(Named.stand(day, stand).id());
    }

    @Override
    public String title(Day day) {
        return flight + " moves to stand " + stand;
    }
}
