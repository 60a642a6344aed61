package org.tandem.sheets;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Dependency;
import org.tandem.day.Flight;
import org.tandem.day.Kind;
import org.tandem.day.Place;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.columns.Form;
import org.tandem.sheets.columns.Reading;
import org.tandem.sheets.columns.Remark;
import org.tandem.sheets.columns.Row;
import org.tandem.sheets.columns.Source;
import org.tandem.sheets.tables.Spot;

/**
 * Reads a day from spreadsheets. It is a pure function of the files and of what the user has said about them, and a
 * preview calls it again, with the same sources, after every choice and correction.
 */
public final class DaySheets {
    public static final Form VISITS = VisitColumns.FORM;
    public static final Form WORKERS = WorkerColumns.FORM;
    public static final Form FLIGHTS = FlightColumns.FORM;
    public static final Form STANDS = FlightColumns.STANDS;
    public static final Form TRAVEL = FlightColumns.TRAVEL;
    public static final List<Form> FORMS = List.of(VISITS, WORKERS, DayColumns.FORM, FLIGHTS, STANDS, TRAVEL);

    /** All that a remembered mapping may speak of: those of a day, and those of a long-term plan. */
    public static final List<Form> MAPPED = Stream.concat(
                    FORMS.stream(), Stream.of(RecurrenceColumns.VISITS, RecurrenceColumns.SHIFTS, AbsenceRows.FORM))
            .toList();

    /** The titles of an export's other sheets. They are results and help, so an import passes them over in silence. */
    public static final String PLAN = "Plan";

    public static final String UNCOVERED = "Uncovered";
    public static final String NOTES = "Notes";

    private final Reading reading;
    private final DaySettings settings;
    private final @Nullable Day base;
    private final Origins origins = new Origins();

    DaySheets(Reading reading, DaySettings settings) {
        this.reading = reading;
        this.base = settings.base();
        this.settings = settings;
    }

    /** Never refuses: whatever is wrong is in the result's review. */
    public static DayImport read(List<Source> sources, Choices choices, DaySettings settings) {
        DaySheets sheets = new DaySheets(begin(sources, choices), settings);
        return sheets.checked(sheets.draft());
    }

    static Reading begin(List<Source> sources, Choices choices) {
        Reading reading = new Reading(sources, choices);
        choices.mapping()
                .mistakes(MAPPED)
                .forEach(mistake -> reading.add(Remark.mistake(Spot.of(mistake.where()), mistake.what())));
        return reading;
    }

    DayImport checked(Day draft) {
        return DayImport.checking(draft, reading.review(Set.of(PLAN, UNCOVERED, NOTES)), origins);
    }

    /** That of a long-term plan's pattern, which needs no date and keeps none. */
    Outline undatedOutline() {
        DaySettings dated = new DaySettings(LocalDate.EPOCH, settings.zone(), settings.name(), settings.kind(), base);
        Outline read = Outline.read(reading, dated, origins, Kind.HOME_CARE);
        return new Outline(
                read.name(), read.kind(), new DayClock(null, read.clock().zone()), read.objective());
    }

    /** The day of the sound rows, so that their further mistakes are found in the same round as the others'. */
    private Day draft() {
        FlightSheets airport = FlightSheets.find(reading).orElse(null);
        boolean hasVisits = airport == null || reading.holds(VISITS, FORMS);
        Optional<List<Row>> allVisits = hasVisits ? reading.rows(VISITS) : Optional.empty();
        Optional<List<Row>> found = reading.rows(airport == null ? WORKERS : WorkerColumns.TEAMS);
        Outline outline =
                Outline.read(reading, settings, origins, airport == null ? Kind.HOME_CARE : Kind.GROUND_HANDLING);
        List<Row> visitRows = outline.ofTheDay(allVisits.orElse(List.of()));
        List<Row> workerRows = outline.ofTheDay(found.orElse(List.of()));
        return assemble(
                outline,
                airport,
                visitRows,
                workerRows,
                new Register("visit", true),
                new Register("worker", found.isPresent()));
    }

    Day assemble(
            Outline outline,
            @Nullable FlightSheets airport,
            List<Row> visitRows,
            List<Row> workerRows,
            Register visitIds,
            Register workerIds) {
        List<Row> flightRows = airport == null ? List.of() : outline.ofTheDay(airport.flightRows());
        Places places = places(airport == null ? List.of() : airport.mentions(flightRows), workerRows, visitRows);
        Map<String, TravelTimes> travel = airport != null && airport.bringsTravel() ? Map.of() : ownTravel(places);
        String usualMode = airport == null ? Worker.CAR : Worker.APRON;

        Skills skills = new Skills(workerIds.isComplete());
        Map<Row, Worker> workers =
                new WorkerRows(workerIds, outline.clock(), places, skills, travel.keySet(), usualMode).read(workerRows);
        Map<Row, Visit> visits = new VisitRows(visitIds, workerIds, outline.clock(), places, skills).read(visitRows);
        List<Place> allPlaces =
                base != null && places.areUnchanged() && !travel.isEmpty() ? base.places() : places.inUse();
        origins.rows("workers", workers.keySet());
        origins.rows("visits", visits.keySet());
        origins.places(allPlaces, places.mentions());
        Day day = new Day(
                outline.name(),
                outline.kind(),
                outline.clock(),
                Catalog.of(allPlaces),
                travel,
                Catalog.of(List.copyOf(workers.values())),
                Catalog.of(List.copyOf(visits.values())),
                dependencies(visitRows, visitIds),
                outline.objective());
        if (airport == null) {
            return withFlightsOfBase(day);
        }
        List<Row> origin = new ArrayList<>(visits.keySet());
        FlightTasks tasks = new FlightTasks(reading, settings.templates(), skills, day);
        Day served = airport.served(airport.located(day, places.mentions()), flightRows, tasks, origin);
        origins.rows("visits", origin);
        return served;
    }

    /** Tasks that come without their flights keep those of the base, and are plain visits if there is none. */
    private Day withFlightsOfBase(Day day) {
        Day served = day;
        if (base != null) {
            served = day.withFlights(base.flights());
            for (Flight flight : base.flights()) {
                served = served.places().has(flight.stand())
                        ? served
                        : served.with(base.places().byId(flight.stand()));
            }
        } else if (day.visits().stream().anyMatch(visit -> visit.task() != null)) {
            reading.add(Remark.warning(Spot.of("the upload"), "It has no flights, so its tasks belong to none."));
            served = day.withVisits(day.visits().changed(visit -> visit.withTask(null)));
        }
        return served;
    }

    private Places places(List<Places.Mention> stands, List<Row> workers, List<Row> visits) {
        List<Places.Mention> mentions = new ArrayList<>(stands);
        for (Row row : workers) {
            mentions.add(new Places.Mention(row, PlaceColumns.MAIN));
            mentions.add(new Places.Mention(row, PlaceColumns.END));
        }
        visits.forEach(row -> mentions.add(new Places.Mention(row, PlaceColumns.MAIN)));
        return new Places(mentions, base == null ? List.of() : base.places());
    }

    private Map<String, TravelTimes> ownTravel(Places places) {
        if (base == null || base.travel().isEmpty()) {
            return Map.of();
        }
        if (places.areUnchanged()) {
            return base.travel();
        }
        reading.add(
                Remark.warning(
                        Spot.of("base"),
                        "A place is new or has moved, so the day's own travel times are dropped. The road map gives them now."));
        return Map.of();
    }

    private List<Dependency> dependencies(List<Row> rows, Register visits) {
        List<Map.Entry<Row, Dependency>> found = new ArrayList<>();
        rows.forEach(
                row -> DependencyCells.read(row, visits).forEach(dependency -> found.add(Map.entry(row, dependency))));
        found.removeIf(entry ->
                !entry.getKey().isSound() || visits.isUnsound(entry.getValue().first()));
        List<Map.Entry<Row, Dependency>> ordered = base == null ? found : inOrderOf(base, found);
        origins.rows("dependencies", ordered.stream().map(Map.Entry::getKey).toList());
        return ordered.stream().map(Map.Entry::getValue).toList();
    }

    /** New dependencies come last. A day may hold the same one twice. */
    private static List<Map.Entry<Row, Dependency>> inOrderOf(Day base, List<Map.Entry<Row, Dependency>> found) {
        Map<Dependency, Deque<Integer>> positions = new HashMap<>();
        int next = 0;
        for (Dependency dependency : base.dependencies()) {
            positions.computeIfAbsent(dependency, unused -> new ArrayDeque<>()).add(next++);
        }
        Map<Integer, Map.Entry<Row, Dependency>> ordered = new TreeMap<>();
        for (Map.Entry<Row, Dependency> entry : found) {
            Deque<Integer> free = positions.get(entry.getValue());
            ordered.put(free == null || free.isEmpty() ? next++ : free.remove(), entry);
        }
        return List.copyOf(ordered.values());
    }
}
