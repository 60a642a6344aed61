package org.tandem.ui.forms;

import static org.tandem.ui.inputs.Fields.row;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Situation;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.dispatch.Amendments;
import org.tandem.dispatch.OpenDay;
import org.tandem.editing.Entries;
import org.tandem.editing.Names;
import org.tandem.editing.Report;
import org.tandem.editing.VisitForm;
import org.tandem.placing.Booking;
import org.tandem.repair.incident.Cancellation;
import org.tandem.repair.incident.Incident;
import org.tandem.repair.incident.OffSick;
import org.tandem.repair.incident.Overrun;
import org.tandem.repair.incident.UrgentVisit;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.inputs.Fields;
import org.tandem.ui.inputs.Inputs;
import org.tandem.ui.inputs.Single;

/** Opens the dialog of each kind of incident. */
final class Incidents {
    private static final List<String> USUAL_OVERRUNS = List.of("10 min", "15 min", "30 min", "1 h");

    private final DayAtHand atHand;
    private final OpenDay seen;
    private final Day day;
    private final Situation situation;
    private final Map<String, Booking> bookings;
    private final String visit;

    Incidents(DayAtHand atHand) {
        this.atHand = atHand;
        this.seen = atHand.open();
        Draft draft = Amendments.reportable(seen);
        this.day = draft.day();
        this.situation = atHand.situation(seen);
        this.bookings = Booking.allOf(draft.schedule());
        this.visit = day.kind().visits(1);
    }

    void offSick(@Nullable String worker) {
        List<String> onDuty = day.workers().stream()
                .filter(candidate -> !candidate.isOff())
                .sorted(Comparator.comparing(Worker::name, String.CASE_INSENSITIVE_ORDER))
                .map(Worker::id)
                .toList();
        Paragraph affected = Layouts.note("");
        Single<Set<String>> who = Inputs.someOf("Who is off", onDuty, id -> Names.worker(day, id));
        who.onChange(() -> affected.setText(workOf(who.get())));
        Single<Boolean> allDay = Inputs.tick("All day");
        Single<String> from = Inputs.text("Or from", "").narrow();
        from.onUserChange(text -> allDay.set(text.isBlank()));
        allDay.onUserChange(ticked -> from.set(""));
        Fields fields = new Fields();
        Div when = row(fields.tie(Report.ALL_DAY, allDay), fields.tie(Report.FROM, from));
        when.addClassName("either");
        fields.add(row(fields.tie(Report.WORKERS, who)), affected, when);
        new IncidentDialog(atHand, seen, "Off sick", fields, report -> {
                    Long time = report.from();
                    return report.workers().stream()
                            .<Incident>map(id -> new OffSick(id, time))
                            .toList();
                })
                .ask(
                        Entries.NONE.with(Report.WORKERS, worker == null ? Set.of() : Set.of(worker)),
                        worker == null ? Report.WORKERS : null);
    }

    void overrun(@Nullable String id) {
        Single<String> extra = Inputs.text("Takes longer by", "").narrow();
        Single<String> until = Inputs.text("Or ends at", "").narrow();
        extra.onUserChange(text -> until.set(""));
        until.onUserChange(text -> extra.set(""));
        Div usual = new Div();
        usual.addClassName("suggestions");
        USUAL_OVERRUNS.forEach(length -> usual.add(new NativeButton(length, event -> {
            extra.set(length);
            until.set("");
            extra.focus();
        })));
        Fields fields = new Fields();
        long now = situation.now();
        fields.add(
                row(fields.tie(
                        Report.VISIT,
                        whichVisit(candidate ->
                                now < 0 ? start(candidate) : Math.abs(start(candidate) + candidate.duration() - now)))),
                row(fields.tie(Report.EXTRA, extra), fields.tie(Report.UNTIL, until)),
                usual);
        new IncidentDialog(
                        atHand,
                        seen,
                        "A " + visit + " overruns",
                        fields,
                        report -> List.of(new Overrun(report.visit(), report.extra())))
                .ask(pointingAt(id), id == null ? Report.VISIT : Report.EXTRA);
    }

    void urgentVisit() {
        Fields fields = new VisitLayout(day, atHand.surroundings(day)).urgent();
        fields.add(Layouts.note(
                "It gets the day's highest priority, so other " + day.kind().visits(2) + " give way to it."));
        new IncidentDialog(atHand, seen, "Urgent " + visit, fields, report -> {
                    Report.Arrival arrival = report.urgentVisit();
                    return List.of(new UrgentVisit(arrival.visit(), arrival.place(), List.of()));
                })
                .ask(Entries.NONE, VisitForm.CLIENT);
    }

    void cancellation(@Nullable String id) {
        Fields fields = new Fields();

        fields.add(
                row(fields.tie(
                        Report.VISIT,
                        whichVisit(
                                candidate -> situation.hasBegun(candidate.id()) ? Minutes.NEVER : start(candidate)))),
                Layouts.note("It leaves the day, and the time it frees is offered to uncovered "
                        + day.kind().visits(2) + "."));
        new IncidentDialog(
                        atHand,
                        seen,
                        "A " + visit + " is cancelled",
                        fields,
                        report -> List.of(new Cancellation(report.visit())))
                .ask(pointingAt(id), id == null ? Report.VISIT : null);
    }

    private static Entries pointingAt(@Nullable String visit) {
        return Entries.NONE.with(Report.VISIT, Objects.toString(visit, ""));
    }

    /** The likeliest first, and found by client, time or worker. */
    private Single<String> whichVisit(Function<Visit, Long> rank) {
        List<String> ids = day.visits().stream()
                .sorted(Comparator.comparing(rank))
                .map(Visit::id)
                .toList();
        return Inputs.oneOf(
                "Which " + visit, ids, id -> Names.visit(day, id) + " · " + Listing.planned(day, bookings, id));
    }

    private long start(Visit candidate) {
        Booking booking = bookings.get(candidate.id());
        return booking == null ? Minutes.NEVER : booking.start();
    }

    private String workOf(Set<String> workers) {
        long ahead = bookings.entrySet().stream()
                .filter(booked -> !situation.hasBegun(booked.getKey()))
                .filter(booked -> !Collections.disjoint(booked.getValue().workers(), workers))
                .count();
        return workers.isEmpty() ? "" : "Still to do: " + Wording.visits(day.kind(), (int) ahead);
    }
}
