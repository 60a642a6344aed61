package org.tandem.sheets;

import static org.tandem.sheets.FlightColumns.AIRCRAFT;
import static org.tandem.sheets.FlightColumns.AIRLINE;
import static org.tandem.sheets.FlightColumns.ARRIVAL;
import static org.tandem.sheets.FlightColumns.CANCELLED;
import static org.tandem.sheets.FlightColumns.DEPARTURE;
import static org.tandem.sheets.FlightColumns.FLIGHT;
import static org.tandem.sheets.FlightColumns.SERVED_CANCELLED;
import static org.tandem.sheets.FlightColumns.SERVED_STAND;
import static org.tandem.sheets.FlightColumns.STAND;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Flight;
import org.tandem.day.Position;
import org.tandem.sheets.tables.Cell;
import org.tandem.sheets.tables.Listing;

/** A day's flights and places as the tables that {@link DaySheets} reads. */
final class FlightListings {
    private FlightListings() {}

    /** The last columns say what the exported tasks were made for, so that an edit of the others moves them. */
    static Listing flights(Day day) {
        DayClock clock = day.clock();
        return new Layout<>(day.flights())
                .add(FLIGHT, flight -> Cell.of(flight.id()))
                .add(AIRLINE, flight -> Cell.of(flight.airline()))
                .add(AIRCRAFT, flight -> Cell.of(flight.aircraft()))
                .add(STAND, flight -> Cell.of(flight.stand()))
                .add(ARRIVAL.scheduled(), flight -> time(flight.arrival(), Flight.Movement::scheduled, clock))
                .add(DEPARTURE.scheduled(), flight -> time(flight.departure(), Flight.Movement::scheduled, clock))
                .add(ARRIVAL.expected(), flight -> news(flight.arrival(), clock))
                .add(DEPARTURE.expected(), flight -> news(flight.departure(), clock))
                .add(CANCELLED, flight -> Cells.yes(flight.cancelled()))
                .add(SERVED_STAND, flight -> Cell.of(flight.stand()))
                .add(ARRIVAL.served(), flight -> time(flight.arrival(), Flight.Movement::expected, clock))
                .add(DEPARTURE.served(), flight -> time(flight.departure(), Flight.Movement::expected, clock))
                .addIfUsed(SERVED_CANCELLED, flight -> Cells.yes(flight.cancelled()))
                .titled("Flights");
    }

    static Listing stands(Day day) {
        return new Layout<>(day.places())
                .add(FlightColumns.LISTED.id(), place -> Cell.of(place.id()))
                .add(FlightColumns.LISTED.lat(), place -> Cells.degrees(place, Position::lat))
                .add(FlightColumns.LISTED.lon(), place -> Cells.degrees(place, Position::lon))
                .addIfUsed(FlightColumns.LISTED.address(), Cells::address)
                .titled("Stands");
    }

    private static Cell time(
            Flight.@Nullable Movement movement, Function<Flight.Movement, Long> which, DayClock clock) {
        return movement == null ? Cell.EMPTY : Cells.time(which.apply(movement), clock);
    }

    private static Cell news(Flight.@Nullable Movement movement, DayClock clock) {
        return movement == null || movement.delay() == 0 ? Cell.EMPTY : Cells.time(movement.expected(), clock);
    }
}
