package org.tandem.sheets;

import static org.tandem.files.Spelling.quote;
import static org.tandem.sheets.FlightColumns.FLIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.airport.Rescheduling;
import org.tandem.airport.Turnaround;
import org.tandem.day.BadInputException;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Flight;
import org.tandem.day.Place;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.files.DayFile;
import org.tandem.sheets.columns.Column;
import org.tandem.sheets.columns.Reading;
import org.tandem.sheets.columns.Row;

/** The tables that an upload of flights has beside its teams, and what they add to its day. */
final class FlightSheets {
    private final Reading reading;
    private final List<Row> flightRows;
    private final @Nullable TravelTable travel;
    private final List<Row> standRows = new ArrayList<>();

    private FlightSheets(Reading reading, List<Row> flightRows, @Nullable TravelTable travel) {
        this.reading = reading;
        this.flightRows = flightRows;
        this.travel = travel;
    }

    /** Empty unless the upload holds a flight schedule. */
    static Optional<FlightSheets> find(Reading reading) {
        if (!reading.holds(FlightColumns.FORM, DaySheets.FORMS)) {
            return Optional.empty();
        }
        List<Row> flights = reading.rows(FlightColumns.FORM, DaySheets.FORMS).orElse(List.of());
        FlightSheets sheets = new FlightSheets(
                reading, flights, TravelTable.read(reading, DaySheets.FORMS).orElse(null));
        if (reading.holds(FlightColumns.STANDS, DaySheets.FORMS)) {
            sheets.standRows.addAll(
                    reading.rows(FlightColumns.STANDS, DaySheets.FORMS).orElse(List.of()));
        }
        return Optional.of(sheets);
    }

    boolean bringsTravel() {
        return travel != null;
    }

    List<Row> flightRows() {
        return flightRows;
    }

    /** The listed stands, and then those of these flights. */
    List<Places.Mention> mentions(List<Row> flights) {
        Register stands = new Register("stand", true);
        standRows.forEach(row -> row.require(FlightColumns.LISTED.id())
                .ifPresent(id -> stands.declare(row, FlightColumns.LISTED.id(), id)));
        return Stream.concat(
                        standRows.stream()
                                .filter(Row::isSound)
                                .map(row -> new Places.Mention(row, FlightColumns.LISTED)),
                        flights.stream().map(row -> new Places.Mention(row, FlightColumns.AT_STAND)))
                .toList();
    }

    /** With the uploaded travel times or, without any, with an address for each stand that the map is to find. */
    Day located(Day day, Map<String, List<Places.Mention>> mentions) {
        Set<String> listed = travel != null
                ? travel.places()
                : standRows.stream()
                        .flatMap(row -> row.get(FlightColumns.LISTED.id()).stream())
                        .collect(Collectors.toSet());
        for (Place place : day.places()) {
            List<Places.Mention> users = mentions.getOrDefault(place.id(), List.of());
            if (!listed.isEmpty() && !listed.contains(place.id()) && !users.isEmpty()) {
                unlisted(place, users.get(0), listed);
            }
        }
        if (travel == null) {
            return day.travel().isEmpty()
                    ? day.withPlaces(day.places()
                            .changed(place -> Site.of(place).equals(Site.NOWHERE) ? Place.stand(place.id()) : place))
                    : day;
        }
        List<Place> places = new ArrayList<>(day.places());
        listed.stream().filter(id -> !day.places().has(id)).forEach(id -> places.add(new Place(id, null, null)));
        TravelTimes times = travel.between(places);
        Map<String, TravelTimes> byMode = new HashMap<>(Map.of(Worker.APRON, times));
        day.workers().forEach(team -> byMode.put(team.mode(), times));
        return day.withTravel(places, byMode);
    }

    private void unlisted(Place place, Places.Mention first, Set<String> listed) {
        Row row = first.row();
        Column<?> column = first.columns().decisiveIn(row);
        if (travel != null) {
            String what = row.has(first.columns().id())
                    ? "The travel times have no stand " + quote(place.id()) + "." + row.hint(place.id(), listed)
                    : "With travel times of their own, places go by name. Put one of theirs in the column \"place\".";
            reading.add(row.remark(column, what, true));
        } else if (Site.of(place).equals(Site.NOWHERE)) {
            row.warn(
                    column,
                    quote(place.id()) + " is not among the stands, so it is looked for on the map."
                            + row.hint(place.id(), listed));
        }
    }

    /**
     * With the flights and their tasks. An exported flight has its tasks among the visits already, and they follow
     * whatever has been changed in its row.
     *
     * @param visitRows those of the day's visits, to which one is added for each new task
     */
    Day served(Day day, List<Row> rows, FlightTasks tasks, List<Row> visitRows) {
        FlightRows reader = new FlightRows(day.clock());
        List<Flight> flights = new ArrayList<>();
        List<Flight> edited = new ArrayList<>();
        List<Visit> visits = new ArrayList<>(day.visits());
        List<Dependency> dependencies = new ArrayList<>(day.dependencies());
        Set<String> ids = visits.stream().map(Visit::id).collect(Collectors.toCollection(HashSet::new));
        reader.read(rows).forEach((row, read) -> {
            Optional<Flight> exported = day.visits().isEmpty() ? Optional.empty() : reader.asServed(row, read);
            if (exported.isPresent()) {
                flights.add(exported.get()
                        .withStand(
                                day.places().has(exported.get().stand())
                                        ? exported.get().stand()
                                        : read.stand()));
                edited.add(read);
                return;
            }
            Turnaround turn = tasks.of(row, read);
            flights.add(turn.flight());
            if (row.holds(
                    turn.tasks().stream().allMatch(task -> ids.add(task.id())),
                    FLIGHT,
                    "Another task has the id that one of this flight's would get.")) {
                visits.addAll(turn.tasks());
                visitRows.addAll(Collections.nCopies(turn.tasks().size(), row));
                dependencies.addAll(turn.order());
            }
        });
        return followed(
                day.withFlights(Catalog.of(flights))
                        .withVisits(Catalog.of(visits))
                        .withDependencies(dependencies),
                edited);
    }

    /** Only a sound day can be rescheduled. Any other is about to be refused, with its mistakes. */
    private static Day followed(Day day, List<Flight> edited) {
        boolean sound = !edited.isEmpty() && isSound(day);
        Day moved = day;
        for (Flight flight : edited) {
            moved = sound && !servesAlike(day.flights().byId(flight.id()), flight)
                    ? Rescheduling.of(moved, flight, Map.of())
                    : moved.with(flight);
        }
        return moved;
    }

    private static boolean servesAlike(Flight one, Flight other) {
        return one.stand().equals(other.stand())
                && one.cancelled() == other.cancelled()
                && Arrays.stream(Flight.Side.values()).allMatch(side -> one.expected(side) == other.expected(side));
    }

    private static boolean isSound(Day day) {
        try {
            DayFile.check(day, warning -> {});
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }
}
