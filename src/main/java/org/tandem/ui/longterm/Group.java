package org.tandem.ui.longterm;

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
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.editing.Client;
import org.tandem.editing.Form;
import org.tandem.editing.Spot;
import org.tandem.editing.VisitForm;
import org.tandem.editing.WorkerForm;
import org.tandem.recurrence.Absence;
import org.tandem.recurrence.LongTermPlan;
import org.tandem.recurrence.Recurrence;
import org.tandem.recurrence.Shifts;
import org.tandem.ui.drawing.Wording;

/**
 * A client or a worker in the week view, with a line for each of their visits or shifts.
 *
 * @param who as pauses name them; null for the visits that name no client
 */
record Group(Absence.Party party, @Nullable String who, String name, String detail, List<Line> lines) {

    /**
     * One visit or shift.
     *
     * @param time what stands under each of its dates
     * @param links the visit's dependencies on others
     */
    record Line(Form.OfItem form, String title, String detail, String time, Recurrence dates, List<Dependency> links) {}

    /** By name. */
    static List<Group> of(LongTermPlan plan, Absence.Party party) {
        return (party == Absence.Party.CLIENT ? clients(plan) : workers(plan))
                .sorted(Comparator.comparing(Group::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** All that a search looks through. */
    String text() {
        return lines.stream()
                .map(line -> line.title() + " " + line.detail())
                .collect(Collectors.joining(" ", name + " " + detail + " ", ""));
    }

    private static Stream<Group> clients(LongTermPlan plan) {
        Day day = plan.pattern();
        Map<String, List<Dependency>> links =
                day.dependencies().stream().collect(Collectors.groupingBy(Dependency::second));
        Function<List<Visit>, List<Line>> lines = visits -> visits.stream()
                .sorted(Comparator.comparingLong(visit -> visit.windows().get(0).earliest()))
                .map(visit -> line(plan, visit, links.getOrDefault(visit.id(), List.of())))
                .toList();
        List<Visit> unnamed =
                day.visits().stream().filter(visit -> !Client.isNamedBy(visit)).toList();
        return Stream.concat(
                Client.allOf(day).stream()
                        .map(client -> new Group(
                                Absence.Party.CLIENT,
                                client.name(),
                                client.name(),
                                Spot.of(day, client.place()).label(),
                                lines.apply(client.visits()))),
                unnamed.isEmpty()
                        ? Stream.empty()
                        : Stream.of(
                                new Group(Absence.Party.CLIENT, null, "Without a client", "", lines.apply(unnamed))));
    }

    private static Line line(LongTermPlan plan, Visit visit, List<Dependency> links) {
        Day day = plan.pattern();
        Window first = visit.windows().get(0);
        String time = first.equals(Window.ANY_TIME)
                ? "Any time"
                : Wording.span(day.clock(), first.earliest(), first.latest());
        String crew = visit.seats() > 1 ? ", " + Wording.workers(day.kind(), visit.seats()) : "";
        return new Line(
                new VisitForm(visit.id()),
                visit.id(),
                Wording.duration(visit.duration()) + crew,
                visit.windows().size() > 1 ? time + " or…" : time,
                plan.datesOf(visit),
                links);
    }

    private static Stream<Group> workers(LongTermPlan plan) {
        return Shifts.byWorker(plan.pattern().workers()).entrySet().stream().map(shifts -> {
            Worker first = shifts.getValue().get(0);
            List<Line> lines =
                    shifts.getValue().stream().map(shift -> line(plan, shift)).toList();
            return new Group(
                    Absence.Party.WORKER, shifts.getKey(), first.name(), Objects.toString(first.team(), ""), lines);
        });
    }

    private static Line line(LongTermPlan plan, Worker shift) {
        String time = Wording.span(plan.pattern().clock(), shift.shiftStart(), shift.shiftEnd());
        String detail = Stream.concat(Stream.of(Wording.mode(shift.mode())), shift.skills().stream())
                .collect(Collectors.joining(", "));
        return new Line(new WorkerForm(shift.id()), time, detail, time, plan.datesOf(shift), List.of());
    }
}
