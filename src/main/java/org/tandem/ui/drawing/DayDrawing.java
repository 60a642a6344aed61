package org.tandem.ui.drawing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.continuity.Familiarity;
import org.tandem.day.Day;
import org.tandem.day.Kind;
import org.tandem.day.Place;
import org.tandem.day.Position;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;

/** The day apart from its plan. */
record DayDrawing(
        Words words,
        List<Fact> overview,
        List<PlaceDrawing> places,
        List<WorkerDrawing> workers,
        List<VisitDrawing> visits,
        List<Link> links) {

    record Words(String worker, String workers, String visit, String visits) {}

    record PlaceDrawing(String name, @Nullable List<Double> position) {}

    record WorkerDrawing(
            String id,
            String name,
            @Nullable String team,
            List<String> skills,
            List<String> members,
            String mode,
            TimeSpan shift,
            boolean off,
            boolean sick,
            @Nullable Integer startPlace,
            @Nullable Integer endPlace,
            List<Fact> facts) {}

    record TaskDrawing(String flight, String service) {}

    record VisitDrawing(
            String id,
            String title,
            @Nullable TaskDrawing task,
            int place,
            double minutes,
            int seats,
            double priority,
            boolean required,
            List<String> pinnedTo,
            boolean timePinned,
            List<TimeSpan> windows,
            List<Fact> facts) {}

    static DayDrawing of(Day day, Familiarity known) {
        Kind kind = day.kind();
        return new DayDrawing(
                new Words(kind.workers(1), kind.workers(2), kind.visits(1), kind.visits(2)),
                Facts.of(day),
                day.places().stream().map(DayDrawing::draw).toList(),
                day.workers().stream().map(worker -> draw(day, worker)).toList(),
                day.visits().stream().map(visit -> draw(day, visit, known)).toList(),
                day.dependencies().stream().map(tie -> Link.of(day, tie)).toList());
    }

    private static PlaceDrawing draw(Place place) {
        Position position = place.position();
        return new PlaceDrawing(Facts.nameOf(place), position == null ? null : List.of(position.lat(), position.lon()));
    }

    private static WorkerDrawing draw(Day day, Worker worker) {
        return new WorkerDrawing(
                worker.id(),
                worker.name(),
                worker.team(),
                worker.skills(),
                worker.members(),
                worker.mode(),
                TimeSpan.of(worker.shiftStart(), worker.shiftEnd()),
                worker.isOff(),
                worker.sick(),
                placeNumber(day, worker.startPlace()),
                placeNumber(day, worker.endPlace()),
                Facts.of(day, worker));
    }

    private static VisitDrawing draw(Day day, Visit visit, Familiarity known) {
        List<TimeSpan> windows = visit.windows().stream()
                .filter(window -> !window.equals(Window.ANY_TIME))
                .map(window -> TimeSpan.of(window.earliest(), window.latest()))
                .toList();
        return new VisitDrawing(
                visit.id(),
                visit.title(),
                visit.task() == null
                        ? null
                        : new TaskDrawing(visit.task().flight(), visit.task().service()),
                day.places().positionOf(visit.place()),
                TimeSpan.minutes(visit.duration()),
                visit.seats(),
                visit.priority(),
                visit.required(),
                visit.pin().workers(),
                visit.pin().start() != null,
                windows,
                Facts.of(day, visit, known));
    }

    private static @Nullable Integer placeNumber(Day day, @Nullable String place) {
        return place == null ? null : day.places().positionOf(place);
    }
}
