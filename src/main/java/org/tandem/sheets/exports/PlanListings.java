package org.tandem.sheets.exports;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Plan;
import org.tandem.day.Uncovered;
import org.tandem.day.Visit;
import org.tandem.sheets.DaySheets;
import org.tandem.sheets.Layout;
import org.tandem.sheets.tables.Cell;
import org.tandem.sheets.tables.Listing;

/** A plan as tables for people to read. Times are the site's. */
final class PlanListings {
    /** A row of the plan: a stop, or a visit that lacks a worker. */
    private record Entry(
            String activity,
            @Nullable Activity done,
            @Nullable Visit visit,
            long start,
            long end,
            String note) {}

    private final Day day;
    private final Plan plan;

    PlanListings(Day day, Plan plan) {
        this.day = day;
        this.plan = plan;
    }

    Listing routes() {
        return listing(stops().toList());
    }

    /** For a file that holds only one table, and must not make the uncovered visits disappear. */
    Listing routesAndUncovered() {
        Stream<Entry> uncovered = plan.uncovered().stream()
                .map(open -> new Entry(
                        "uncovered",
                        null,
                        visit(open),
                        reserved(open),
                        reserved(open) + visit(open).duration(),
                        open.message()));
        return listing(Stream.concat(stops(), uncovered).toList());
    }

    Listing uncovered() {
        return new Layout<>(plan.uncovered())
                .add("visit", open -> Cell.of(open.visit()))
                .add("client", open -> Cell.of(visit(open).client()))
                .add("address", open -> address(visit(open)))
                .add("reserved start", open -> Cell.of(day.clock().spell(reserved(open))))
                .add("minutes", open -> minutes(visit(open).duration()))
                .add("priority", open -> Cell.of(visit(open).priority()))
                .add("reason", open -> Cell.of(open.reason().name()))
                .add("explanation", open -> Cell.of(open.message()))
                .titled(DaySheets.UNCOVERED);
    }

    private Stream<Entry> stops() {
        return Activity.allOf(day, plan.schedule()).stream()
                .map(stop -> new Entry(
                        stop.visit() == null ? "break" : day.kind().visits(1),
                        stop,
                        stop.visit(),
                        stop.start(),
                        stop.end(),
                        stop.partners().isEmpty() ? "" : "With " + String.join(", ", stop.partners())));
    }

    private Listing listing(List<Entry> entries) {
        return new Layout<>(entries)
                .add("worker", ofStop(stop -> Cell.of(stop.worker().id())))
                .add("name", ofStop(stop -> Cell.of(stop.worker().name())))
                .add("team", ofStop(stop -> Cell.of(stop.worker().team())))
                .add("date", entry -> date(entry.start()))
                .add("start", entry -> Cell.of(day.clock().show(entry.start())))
                .add("end", entry -> Cell.of(day.clock().show(entry.end())))
                .add("activity", entry -> Cell.of(entry.activity()))
                .add("visit", ofVisit(visit -> Cell.of(visit.id())))
                .add("client", ofVisit(visit -> Cell.of(visit.client())))
                .add("address", ofVisit(this::address))
                .add("minutes", entry -> minutes(entry.end() - entry.start()))
                .add("travel minutes", ofStop(stop -> stop.visit() == null ? Cell.EMPTY : minutes(stop.travel())))
                .add("note", entry -> Cell.of(entry.note()))
                .titled(DaySheets.PLAN);
    }

    private static Function<Entry, Cell> ofStop(Function<Activity, Cell> cell) {
        return entry -> entry.done() == null ? Cell.EMPTY : cell.apply(entry.done());
    }

    private static Function<Entry, Cell> ofVisit(Function<Visit, Cell> cell) {
        return entry -> entry.visit() == null ? Cell.EMPTY : cell.apply(entry.visit());
    }

    private Visit visit(Uncovered open) {
        return day.visits().byId(open.visit());
    }

    private long reserved(Uncovered open) {
        return Objects.requireNonNull(plan.schedule().reserved().get(open.visit()));
    }

    private Cell address(Visit visit) {
        return Cell.of(day.places().byId(visit.place()).address());
    }

    private Cell date(long time) {
        return day.clock().date() == null
                ? Cell.EMPTY
                : Cell.of(day.clock().dateTimeAt(time).toLocalDate().toString());
    }

    private static Cell minutes(long millis) {
        return Cell.of(Math.round(Minutes.of(millis) * 10) / 10.0);
    }
}
