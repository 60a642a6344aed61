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

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tandem.day.DayClock;
import org.tandem.day.Flight;
import org.tandem.day.Window;
import org.tandem.files.WrittenTime;
import org.tandem.sheets.columns.Column;
import org.tandem.sheets.columns.Moment;
import org.tandem.sheets.columns.Row;

/** Makes flights of rows. */
final class FlightRows {
    private final Register register = new Register("flight", true);
    private final Map<List<Object>, Row> seen = new HashMap<>();
    private final DayClock clock;

    FlightRows(DayClock clock) {
        this.clock = clock;
    }

    /** The flights of the sound rows. A number that flies twice is "XA101", and then "XA101-2". */
    Map<Row, Flight> read(List<Row> rows) {
        Map<Row, Flight> flights = new LinkedHashMap<>();
        rows.forEach(row -> flight(row).ifPresent(flight -> flights.put(row, flight)));
        return flights;
    }

    private Optional<Flight> flight(Row row) {
        String number = row.require(FLIGHT).orElse("");
        String aircraft = row.require(AIRCRAFT).orElse("");
        String stand = row.require(STAND).orElse("");
        boolean cancelled = row.get(CANCELLED).orElse(false);
        row.holds(
                row.has(ARRIVAL.scheduled()) || row.has(DEPARTURE.scheduled()),
                row.offers(DEPARTURE.scheduled()) ? DEPARTURE.scheduled() : ARRIVAL.scheduled(),
                "A flight needs an arrival, a departure or both.");
        WrittenTime in = scheduled(row, ARRIVAL);
        WrittenTime out = scheduled(row, DEPARTURE);
        Window stay = WrittenTime.span(clock, in, out).orElse(Window.ANY_TIME);
        row.holds(out == null || !stay.equals(Window.ANY_TIME), DEPARTURE.scheduled(), "This is before the arrival.");
        Flight.Movement arrival = movement(row, ARRIVAL, in == null ? null : stay.earliest());
        Flight.Movement departure = movement(row, DEPARTURE, out == null ? null : stay.latest());
        if (!row.isSound()) {
            return Optional.empty();
        }
        if (arrival == null && departure == null) {
            row.warn(FLIGHT, "This flight is on another day than " + clock.date() + ", and is left out.");
            return Optional.empty();
        }
        Row twin = seen.putIfAbsent(List.of(number, stay), row);
        if (twin != null) {
            row.complain(FLIGHT, "Row " + twin.number() + " has the same flight at the same time.");
            return Optional.empty();
        }
        register.invent(row, FLIGHT, number);
        return Optional.of(new Flight(
                register.idOf(row).orElseThrow(),
                airline(row, number),
                aircraft,
                stand,
                arrival,
                departure,
                cancelled));
    }

    /** Null also for a time on a date that the day does not reach, such as last night's arrival. */
    private @Nullable WrittenTime scheduled(Row row, FlightColumns.Side side) {
        return row.get(side.scheduled()).flatMap(moment -> moment.on(clock)).orElse(null);
    }

    private Flight.@Nullable Movement movement(Row row, FlightColumns.Side side, @Nullable Long scheduled) {
        if (scheduled == null) {
            row.holds(
                    row.has(side.scheduled()) || !row.has(side.expected()),
                    side.expected(),
                    "The flight has no scheduled " + side.scheduled().name() + ".");
            return null;
        }
        return new Flight.Movement(
                scheduled, near(row, side.expected(), scheduled).orElse(scheduled));
    }

    private Optional<Long> near(Row row, Column<Moment> column, long scheduled) {
        return SpanColumns.onTheDay(row, column, row.get(column), clock).map(time -> time.near(clock, scheduled));
    }

    /** An export that names no airline means none. */
    private static @Nullable String airline(Row row, String number) {
        return row.get(AIRLINE).orElse(row.has(SERVED_STAND) ? null : Flight.airlineIn(number));
    }

    /** The flight as it was when its tasks were exported; empty if the row has been added since. */
    Optional<Flight> asServed(Row row, Flight flight) {
        return row.get(SERVED_STAND).map(stand -> {
            Flight placed = flight.withStand(stand)
                    .withCancelled(row.get(SERVED_CANCELLED).orElse(false));
            return served(row, served(row, placed, Flight.Side.ARRIVAL, ARRIVAL), Flight.Side.DEPARTURE, DEPARTURE);
        });
    }

    private Flight served(Row row, Flight flight, Flight.Side side, FlightColumns.Side columns) {
        return near(row, columns.served(), 0)
                .map(time -> flight.with(side, Flight.Movement.onTime(time)))
                .orElse(flight);
    }
}
