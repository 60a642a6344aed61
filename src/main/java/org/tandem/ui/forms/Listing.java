package org.tandem.ui.forms;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Flight;
import org.tandem.day.Kind;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.dispatch.OpenDay;
import org.tandem.editing.Client;
import org.tandem.editing.ClientForm;
import org.tandem.editing.DependencyForm;
import org.tandem.editing.Form;
import org.tandem.editing.Names;
import org.tandem.editing.Spot;
import org.tandem.editing.TeamForm;
import org.tandem.editing.VisitForm;
import org.tandem.editing.WorkerForm;
import org.tandem.placing.Booking;
import org.tandem.ui.drawing.Link;
import org.tandem.ui.drawing.Wording;

/** The lists of what a day holds. */
enum Listing {
    VISITS,
    WORKERS,
    CLIENTS,
    FLIGHTS,
    TEAMS,
    LINKS;

    /** One line of a list, and the form that it opens. A flight has none: its news is entered on the board. */
    record Line(@Nullable Form form, List<String> cells) {}

    /** A column, and its share of the width. */
    record Column(String heading, int share) {}

    /** Ground handling has flights where home care has clients. */
    static List<Listing> of(Kind kind) {
        return List.of(VISITS, WORKERS, kind == Kind.HOME_CARE ? CLIENTS : FLIGHTS, TEAMS, LINKS);
    }

    String noun(Kind kind) {
        return switch (this) {
            case VISITS -> kind.visits(1);
            case WORKERS -> kind.workers(1);
            case CLIENTS -> "client";
            case FLIGHTS -> "flight";
            case TEAMS -> Names.team(kind);
            case LINKS -> "link";
        };
    }

    List<Column> columns(Kind kind) {

        String visit = Wording.capitalised(kind.visits(1));
        return switch (this) {
            case VISITS ->
                List.of(
                        new Column(Wording.capitalised(Names.client(kind)), 5),
                        new Column(visit, 6),
                        new Column("Takes", 2),
                        new Column("May start", 4),
                        new Column("Needs", 4),
                        new Column("Planned", 8));
            case WORKERS ->
                List.of(
                        new Column("Name", 3),
                        new Column(Wording.capitalised(Names.team(kind)), 2),
                        new Column("Shift", 3),
                        kind == Kind.HOME_CARE ? new Column("Travels", 2) : new Column("Members", 6),
                        new Column("Skills", 6));
            case CLIENTS ->
                List.of(
                        new Column("Client", 3),
                        new Column("Place", 5),
                        new Column(visit + "s", 1),
                        new Column("Liked", 4),
                        new Column("Barred", 3));
            case FLIGHTS ->
                List.of(
                        new Column("Flight", 2),
                        new Column("Aircraft", 2),
                        new Column("Stand", 1),
                        new Column("Arrives", 5),
                        new Column("Departs", 5));
            case TEAMS -> List.of(new Column("Name", 1), new Column(kind == Kind.HOME_CARE ? "Members" : "Teams", 5));
            case LINKS ->
                List.of(new Column(visit, 1), new Column("Rule", 1), new Column("The other " + kind.visits(1), 1));
        };
    }

    List<Line> lines(OpenDay open) {
        Day day = open.day();
        Map<String, Booking> bookings =
                open.plan() == null ? Map.of() : Booking.allOf(open.draft().schedule());
        Stream<Line> lines = switch (this) {
            case VISITS -> day.visits().stream().map(visit -> line(day, visit, bookings));
            case WORKERS -> day.workers().stream().map(worker -> line(day, worker));
            case CLIENTS -> Client.allOf(day).stream().map(client -> line(day, client));
            case FLIGHTS -> day.flights().stream().map(flight -> line(day, flight));
            case TEAMS ->
                TeamForm.teams(day).entrySet().stream()
                        .map(team -> new Line(
                                new TeamForm(team.getKey()),
                                List.of(
                                        team.getKey(),
                                        names(
                                                day,
                                                team.getValue().stream()
                                                        .map(Worker::id)
                                                        .toList()))));
            case LINKS -> day.dependencies().stream().map(tie -> line(day, tie));
        };
        return lines.sorted(Comparator.comparing(line -> line.cells().get(0), String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    void add(Editors editors) {
        switch (this) {
            case VISITS -> editors.open(new VisitForm(null));
            case WORKERS -> editors.open(new WorkerForm(null));
            case CLIENTS -> editors.addClient();
            case FLIGHTS -> editors.addFlight();
            case TEAMS -> editors.open(new TeamForm(null));
            case LINKS -> editors.open(DependencyForm.NEW);
        }
    }

    /** "07:30–07:50, Anna" or "uncovered". */
    static String planned(Day day, Map<String, Booking> bookings, String visit) {
        Booking booking = bookings.get(visit);
        if (booking == null || booking.workers().isEmpty()) {
            return booking == null ? "not planned" : "uncovered";
        }
        long end = booking.start() + day.visits().byId(visit).duration();
        return Wording.span(day.clock(), booking.start(), end) + " " + names(day, booking.workers());
    }

    private static Line line(Day day, Visit visit, Map<String, Booking> bookings) {
        String windows = visit.windows().stream()
                .map(window -> window.equals(Window.ANY_TIME)
                        ? "any time"
                        : Wording.span(day.clock(), window.earliest(), window.latest()))
                .collect(Collectors.joining(", "));
        String needs = visit.needs().stream()
                .map(skills -> skills.isEmpty() ? "anyone" : String.join(", ", skills))
                .collect(Collectors.joining(" + "));
        return new Line(
                new VisitForm(visit.id()),
                List.of(
                        Objects.toString(visit.client(), ""),
                        visit.id(),
                        Wording.duration(visit.duration()),
                        windows,
                        needs,
                        planned(day, bookings, visit.id())));
    }

    private static Line line(Day day, Worker worker) {
        return new Line(
                new WorkerForm(worker.id()),
                List.of(
                        worker.name(),
                        Objects.toString(worker.team(), ""),
                        (worker.isOff() ? "off" : Wording.span(day.clock(), worker.shiftStart(), worker.shiftEnd()))
                                + (worker.sick() ? ", sick" : ""),
                        day.kind() == Kind.HOME_CARE
                                ? Wording.mode(worker.mode())
                                : String.join(", ", worker.members()),
                        String.join(", ", worker.skills())));
    }

    private static Line line(Day day, Client client) {
        return new Line(
                new ClientForm(client.name()),
                List.of(
                        client.name(),
                        Spot.of(day, client.place()).label(),
                        Integer.toString(client.visits().size()),
                        names(day, client.liked()),
                        names(day, client.barredAnywhere())));
    }

    private static Line line(Day day, Flight flight) {
        Function<Flight.@Nullable Movement, String> time =
                side -> side == null ? "" : flight.cancelled() ? "cancelled" : Wording.movement(day.clock(), side);
        return new Line(
                null,
                List.of(
                        flight.id(),
                        flight.aircraft(),
                        flight.stand(),
                        time.apply(flight.arrival()),
                        time.apply(flight.departure())));
    }

    private static Line line(Day day, Dependency tie) {
        return new Line(
                DependencyForm.of(day, tie),
                List.of(Names.visit(day, tie.second()), Link.phrase(tie.timing()), Names.visit(day, tie.first())));
    }

    private static String names(Day day, Collection<String> workers) {
        return workers.stream().map(id -> Names.worker(day, id)).sorted().collect(Collectors.joining(", "));
    }
}
