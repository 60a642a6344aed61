package org.tandem.sheets;

import static org.tandem.sheets.columns.Moments.TIME;
import static org.tandem.sheets.columns.Notation.TEXT;
import static org.tandem.sheets.columns.Notation.YES_OR_NO;

import java.util.List;
import org.tandem.sheets.columns.Column;
import org.tandem.sheets.columns.Form;
import org.tandem.sheets.columns.Moment;
import org.tandem.sheets.columns.Notation;

/** The columns of a flight schedule, of its stands, and of the travel times between them. */
final class FlightColumns {
    /** The columns of an arrival or a departure. The last is the time that an export's tasks were made for. */
    record Side(Column<Moment> scheduled, Column<Moment> expected, Column<Moment> served) {}

    static final Column<String> FLIGHT = new Column<>(
            "flight",
            TEXT,
            "flight number, flight no, flight id, flt, flt no, callsign, flynummer, rutenummer, flug, flugnummer, flugnr");
    static final Column<String> AIRLINE =
            new Column<>("airline", TEXT, "carrier, operator, flyselskab, selskab, fluggesellschaft");
    static final Column<String> AIRCRAFT = new Column<>(
            "aircraft", TEXT, "aircraft type, ac type, a/c, equipment, type, flytype, flugzeugtyp, flugzeug, typ");
    static final Column<String> STAND = new Column<>(
            "stand", TEXT, "parking position, parking stand, bay, position, gate, standplads, parkposition");
    static final Side ARRIVAL = new Side(
            new Column<>(
                    "arrival", TIME, "scheduled arrival, arrival time, sta, sibt, arr, on block, ankomst, ankunft"),
            new Column<>(
                    "expected arrival", TIME, "estimated arrival, eta, eibt, forventet ankomst, erwartete ankunft"),
            new Column<>("tasks for arrival", TIME, ""));
    static final Side DEPARTURE = new Side(
            new Column<>(
                    "departure",
                    TIME,
                    "scheduled departure, departure time, std, sobt, dep, off block, afgang, abflug"),
            new Column<>(
                    "expected departure", TIME, "estimated departure, etd, eobt, forventet afgang, erwarteter abflug"),
            new Column<>("tasks for departure", TIME, ""));
    static final Column<Boolean> CANCELLED =
            new Column<>("cancelled", YES_OR_NO, "canceled, aflyst, annulliert, gestrichen");
    static final Column<String> SERVED_STAND = new Column<>("tasks for stand", TEXT, "");
    static final Column<Boolean> SERVED_CANCELLED = new Column<>("tasks for cancelled", YES_OR_NO, "");

    static final Form FORM = new Form(
            "flights",
            "flight, schedule, timetable, fly, flyvninger, trafikprogram, flüge, flugplan",
            List.of(
                    FLIGHT,
                    AIRLINE,
                    AIRCRAFT,
                    STAND,
                    ARRIVAL.scheduled(),
                    DEPARTURE.scheduled(),
                    ARRIVAL.expected(),
                    DEPARTURE.expected(),
                    CANCELLED,
                    DayColumns.DATE,
                    SERVED_STAND,
                    ARRIVAL.served(),
                    DEPARTURE.served(),
                    SERVED_CANCELLED),
            List.of(
                    List.of(FLIGHT),
                    List.of(AIRCRAFT),
                    List.of(STAND),
                    List.of(ARRIVAL.scheduled(), DEPARTURE.scheduled())));

    /** A flight's row names its stand, and says no more about it. */
    static final PlaceColumns AT_STAND = siteOf(STAND);

    static final PlaceColumns LISTED = siteOf(
            new Column<>("stand", TEXT, "parking position, bay, gate, place, ref, id, name, standplads, parkposition"));

    static final Form STANDS = new Form(
            "stands",
            "stand, gates, places, standpladser, positionen",
            List.of(LISTED.id(), LISTED.lat(), LISTED.lon(), LISTED.address()),
            List.of(List.of(LISTED.id())));

    static final Column<String> FROM = new Column<>("from", TEXT, "from stand, origin, fra, von");
    static final Column<String> TO = new Column<>("to", TEXT, "to stand, destination, til, nach");
    static final Column<Long> MINUTES = new Column<>(
            "travel minutes",
            Notation.of("minutes such as 2.5", TravelTable::leg),
            "minutes, min, travel time, minutter, minuten");

    static final Form TRAVEL = new Form(
            "travel",
            "matrix, køretider, fahrzeiten",
            List.of(FROM, TO, MINUTES),
            List.of(List.of(FROM), List.of(TO), List.of(MINUTES)));

    private FlightColumns() {}

    private static PlaceColumns siteOf(Column<String> id) {
        return new PlaceColumns(
                id, PlaceColumns.MAIN.address(), List.of(), PlaceColumns.MAIN.lat(), PlaceColumns.MAIN.lon());
    }
}
