package org.tandem.sheets;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Place;
import org.tandem.day.Position;
import org.tandem.day.Task;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.files.Keyword;
import org.tandem.sheets.VisitColumns.Tie;
import org.tandem.sheets.columns.Lists;
import org.tandem.sheets.tables.Cell;
import org.tandem.sheets.tables.Listing;

/**
 * A day as the tables that {@link DaySheets} reads. Each has the template's columns, and then those that this day needs.
 * Give it the day as its file has it: positions that a map has found would outlast an edit of their addresses.
 */
public final class DayListings {
    private final Day day;

    public DayListings(Day day) {
        this.day = day;
    }

    public Listing visits() {
        Map<String, List<Dependency>> bySecond =
                day.dependencies().stream().collect(Collectors.groupingBy(Dependency::second));
        Function<Function<Dependency, Cell>, Function<Visit, Cell>> ties =
                cell -> visit -> Cells.each(bySecond.getOrDefault(visit.id(), List.of()), cell);
        Layout<Visit> layout = new Layout<>(day.visits())
                .add(VisitColumns.ID, visit -> Cell.of(visit.id()))
                .add(VisitColumns.CLIENT, visit -> Cell.of(visit.client()));
        return withSite(layout, Visit::place)
                .add(VisitColumns.MINUTES, visit -> Cells.duration(visit.duration()))
                .add(VisitColumns.WINDOWS.from(), visit -> times(windows(visit), Window::earliest))
                .add(VisitColumns.WINDOWS.to(), visit -> times(windows(visit), Window::latest))
                .add(VisitColumns.STAFF, visit -> Cells.unless(1, visit.seats()))
                .add(VisitColumns.SKILLS, DayListings::skills)
                .add(VisitColumns.PRIORITY, visit -> Cells.unless(1, visit.priority()))
                .add(
                        VisitColumns.PREFERRED,
                        visit -> Cells.each(List.copyOf(visit.preferences().entrySet()), DayListings::liking))
                .add(VisitColumns.BARRED, visit -> Cells.names(visit.barred()))
                .add(VisitColumns.AFTER, ties.apply(tie -> Cell.of(Lists.escape(tie.first()))))
                .add(VisitColumns.MIN_GAP, ties.apply(ofGap(gap -> Cells.duration(gap.min()))))
                .add(VisitColumns.MAX_GAP, ties.apply(ofGap(gap -> Cells.duration(gap.max()))))
                .addIfUsed(VisitColumns.DEPENDENCY, ties.apply(DayListings::kind))
                .addIfUsed(VisitColumns.FROM_END, ties.apply(ofGap(gap -> Cell.of(gap.fromEnd() ? "end" : ""))))
                .addIfUsed(VisitColumns.DIFFERENT_WORKERS, ties.apply(tie -> Cells.yes(tie.differentWorkers())))
                .addIfUsed(VisitColumns.REQUIRED, visit -> Cells.yes(visit.required()))
                .addIfUsed(VisitColumns.PARTIAL, visit -> Cells.yes(visit.partial()))
                .addIfUsed(VisitColumns.LOAD, visit -> Cells.unless(0, visit.load()))
                .addIfUsed(
                        VisitColumns.PINNED_WORKERS,
                        visit -> Cells.names(visit.pin().workers()))
                .addIfUsed(
                        VisitColumns.PINNED_START,
                        visit -> Cells.time(visit.pin().start(), day.clock()))
                .add(PlaceColumns.MAIN.id(), visit -> Cell.of(visit.place()))
                .addIfUsed(VisitColumns.TASK_OF, ofTask(Task::flight))
                .addIfUsed(VisitColumns.TASK_SERVICE, ofTask(Task::service))
                .addIfUsed(VisitColumns.TASK_FROM, ofTask(task -> task.from().spell()))
                .addIfUsed(VisitColumns.TASK_UNTIL, ofTask(task -> task.until().spell()))
                .titled("Visits");
    }

    public Listing workers() {
        Layout<Worker> layout = new Layout<>(day.workers())
                .add(WorkerColumns.ID, worker -> Cell.of(worker.id()))
                .add(WorkerColumns.NAME, worker -> Cell.of(worker.name()))
                .add(WorkerColumns.SKILLS, worker -> Cells.names(worker.skills()))
                .add(WorkerColumns.MODE, worker -> Cell.of(worker.mode()))
                .add(WorkerColumns.SHIFT.from(), worker -> Cells.time(worker.shiftStart(), day.clock()))
                .add(WorkerColumns.SHIFT.to(), worker -> Cells.time(worker.shiftEnd(), day.clock()));
        return withSite(layout, Worker::startPlace)
                .add(
                        WorkerColumns.BREAKS.from(),
                        worker -> times(worker.breaks(), rest -> rest.window().earliest()))
                .add(
                        WorkerColumns.BREAKS.to(),
                        worker -> times(worker.breaks(), rest -> rest.window().latest()))
                .add(
                        WorkerColumns.BREAK_MINUTES,
                        worker -> Cells.each(worker.breaks(), rest -> Cells.duration(rest.duration())))
                .addIfUsed(WorkerColumns.TEAM, worker -> Cell.of(worker.team()))
                .addIfUsed(WorkerColumns.MEMBERS, worker -> Cells.names(worker.members()))
                .addIfUsed(WorkerColumns.CAPACITY, worker -> Cells.unless(Double.POSITIVE_INFINITY, worker.capacity()))
                .addIfUsed(PlaceColumns.MAIN.id(), worker -> Cell.of(worker.startPlace()))
                .addIfUsed(
                        WorkerColumns.OPEN_END,
                        worker -> Cells.yes(worker.startPlace() != null && worker.endPlace() == null))
                .addIfUsed(PlaceColumns.END.id(), worker -> Cell.of(otherEnd(worker)))
                .addIfUsed(PlaceColumns.END.address(), worker -> Cells.address(place(otherEnd(worker))))
                .addIfUsed(PlaceColumns.END.lat(), worker -> Cells.degrees(place(otherEnd(worker)), Position::lat))
                .addIfUsed(PlaceColumns.END.lon(), worker -> Cells.degrees(place(otherEnd(worker)), Position::lon))
                .addIfUsed(WorkerColumns.SICK, worker -> Cells.yes(worker.sick()))
                .titled("Workers");
    }

    /** The flights and the stands; none for a day without flights. */
    public List<Listing> airport() {
        return day.flights().isEmpty() ? List.of() : List.of(FlightListings.flights(day), FlightListings.stands(day));
    }

    private static Function<Visit, Cell> ofTask(Function<Task, String> text) {
        return visit -> visit.task() == null ? Cell.EMPTY : Cell.of(text.apply(visit.task()));
    }

    public Listing day() {
        Double lateness = day.objective().lateness();
        return new Layout<>(List.of(day.objective()))
                .add(DayColumns.NAME, weights -> Cell.of(day.name()))
                .add(DayColumns.KIND, weights -> Cell.of(Keyword.of(day.kind())))
                .add(
                        DayColumns.DATE,
                        weights -> Cell.of(Objects.toString(day.clock().date(), "")))
                .add(DayColumns.ZONE, weights -> Cell.of(day.clock().zone().getId()))
                .add(DayColumns.UNCOVERED, weights -> Cell.of(weights.uncovered()))
                .add(DayColumns.PREFERENCE, weights -> Cell.of(weights.preference()))
                .add(DayColumns.TRAVEL, weights -> Cell.of(weights.travel()))
                .add(DayColumns.LATENESS, weights -> lateness == null ? Cell.EMPTY : Cell.of(lateness))
                .add(DayColumns.MAX_LATENESS, weights -> Cell.of(weights.maxLateness()))
                .titled("Day");
    }

    private <T> Layout<T> withSite(Layout<T> layout, Function<T, @Nullable String> id) {
        return layout.add(PlaceColumns.MAIN.address(), item -> Cells.address(place(id.apply(item))))
                .add(PlaceColumns.MAIN.lat(), item -> Cells.degrees(place(id.apply(item)), Position::lat))
                .add(PlaceColumns.MAIN.lon(), item -> Cells.degrees(place(id.apply(item)), Position::lon));
    }

    private @Nullable Place place(@Nullable String id) {
        return id == null ? null : day.places().byId(id);
    }

    private static @Nullable String otherEnd(Worker worker) {
        return Objects.equals(worker.startPlace(), worker.endPlace()) ? null : worker.endPlace();
    }

    private <T> Cell times(List<T> items, Function<T, Long> time) {
        return Cells.each(items, item -> Cells.time(time.apply(item), day.clock()));
    }

    private static List<Window> windows(Visit visit) {
        return visit.windows().equals(List.of(Window.ANY_TIME)) ? List.of() : visit.windows();
    }

    private static Cell skills(Visit visit) {
        boolean alike = visit.needs().stream().distinct().count() == 1;
        return Cell.of(visit.needs().stream()
                .limit(alike ? 1 : visit.seats())
                .map(Lists::join)
                .collect(Collectors.joining("+")));
    }

    private static Cell liking(Map.Entry<String, Double> points) {
        boolean plain = points.getValue() == VisitRows.LIKED;
        return Cell.of(Lists.escape(points.getKey())
                + (plain ? "" : ":" + Cell.of(points.getValue()).text()));
    }

    private static Function<Dependency, Cell> ofGap(Function<Dependency.Gap, Cell> cell) {
        return tie -> tie.timing() instanceof Dependency.Gap gap ? cell.apply(gap) : Cell.EMPTY;
    }

    /** A gap is the usual kind, but one without a least length must say so. */
    private static Cell kind(Dependency tie) {
        if (tie.timing() instanceof Dependency.Gap gap) {
            return Cell.of(gap.min() == null ? Keyword.of(Tie.GAP) : "");
        }
        return Cell.of(Keyword.of(tie.timing() instanceof Dependency.Together ? Tie.TOGETHER : Tie.OVERLAP));
    }
}
