package org.tandem.editing;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Place;
import org.tandem.day.Situation;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.day.Worker;

/** Reads what a dispatcher reports about an incident. Ask for its parts, then call {@link #refuseIfWrong}. */
public final class Report {
    /** Until when the day counts as done. */
    public static final Field<String> NOW = new Field<>("now");

    public static final Field<Set<String>> WORKERS = new Field<>("worker");
    public static final Field<Boolean> ALL_DAY = new Field<>("allDay");
    public static final Field<String> FROM = new Field<>("from");
    public static final Field<String> VISIT = new Field<>("visit");
    public static final Field<String> EXTRA = new Field<>("minutes");
    public static final Field<String> UNTIL = new Field<>("until");

    private final Draft draft;
    private final Day day;
    private final Entries entries;
    private final Typed form;
    private final @Nullable Long statedNow;
    private final long now;

    /**
     * A visit that is to join the day.
     *
     * @param place null if the day has it already
     */
    public record Arrival(Visit visit, @Nullable Place place) {}

    /** Reads the entries of a form that was opened with the given ones. */
    public Report(Draft draft, Situation situation, Entries opened, Entries entries) {
        this.draft = draft;
        this.day = draft.day();
        this.entries = entries;
        this.form = Typed.form(day.clock());
        String text = entries.get(NOW);
        boolean stated = !text.isBlank() && !text.equals(opened.get(NOW));
        this.statedNow = stated ? timeOfWork(NOW, situation.now()) : null;
        this.now = statedNow == null ? situation.now() : statedNow;
    }

    /** What the forms of all incidents start with. Once the work has begun, someone falls sick from now on. */
    public static Entries blank(Day day, Situation situation) {
        long minute = Math.floorDiv(situation.now(), Minutes.ONE) * Minutes.ONE;
        String now = minute < 0 ? "" : new ClockText(day.clock()).show(minute);
        boolean underway = day.workers().stream().anyMatch(worker -> worker.shiftStart() < situation.now());
        return new VisitForm(null)
                .entries(day)
                .orElseThrow()
                .with(VisitForm.WINDOWS, List.of(new Period(now, "")))
                .with(NOW, now)
                .with(WORKERS, Set.of())
                .with(ALL_DAY, !underway)
                .with(FROM, underway ? now : "")
                .with(VISIT, "")
                .with(EXTRA, "")
                .with(UNTIL, "");
    }

    /** Null unless the dispatcher has changed it, so that the clock keeps running while the form is open. */
    public @Nullable Long statedNow() {
        return statedNow;
    }

    /** In the day's order. */
    public List<String> workers() {
        List<String> workers = day.workers().stream()
                .map(Worker::id)
                .filter(entries.get(WORKERS)::contains)
                .toList();
        form.at(WORKERS).holds(!workers.isEmpty(), "Choose who is off.");
        return workers;
    }

    /** Null for all day. */
    public @Nullable Long from() {
        return entries.get(ALL_DAY) ? null : timeOfWork(FROM, now);
    }

    public String visit() {
        String visit = entries.get(VISIT);
        form.at(VISIT).holds(day.visits().has(visit), "Choose a " + day.kind().visits(1) + ".");
        return visit;
    }

    /** How much longer the visit takes, whether that was typed as a length or as its new end. */
    public long extra() {
        if (entries.get(UNTIL).isBlank()) {
            return form.at(EXTRA).length(entries.get(EXTRA)).orElse(0L);
        }
        Typed until = form.at(UNTIL);
        String visit = entries.get(VISIT);
        Long start = draft.schedule().routes().stream()
                .flatMap(route -> route.calls().stream())
                .filter(call -> call.visit().equals(visit))
                .map(Stop.Call::start)
                .findFirst()
                .orElse(null);
        if (start == null) {
            until.holds(!day.visits().has(visit), "It is not planned, so say by how much instead.");
            return 0;
        }
        long end = start + day.visits().byId(visit).duration();
        return until.timeNear(entries.get(UNTIL), end)
                .filter(time -> until.holds(
                        time > end, "It is planned to end at " + day.clock().show(end) + " anyway."))
                .map(time -> time - end)
                .orElse(0L);
    }

    /** The visit in the entries of a {@link VisitForm}, with a priority above all others. Refuses at once. */
    public Arrival urgentVisit() {
        double highest =
                day.visits().stream().mapToDouble(Visit::priority).max().orElse(0);
        Entries urgent = entries.with(VisitForm.PRIORITY, AmountText.number(Math.floor(highest) + 1))
                .with(VisitForm.ID, Names.freshId(day.visits(), "urgent " + entries.get(VisitForm.CLIENT)));
        Period window = entries.get(VisitForm.WINDOWS).get(0);
        Typed latest = form.at(VisitForm.WINDOWS).at("0").at("to");
        if (latest.holds(!window.to().isBlank(), "Type by when it must start.")) {
            Typed.form(day.clock())
                    .period(window)
                    .ifPresent(starts -> latest.holds(starts.latest() >= now, "This time has passed."));
        }
        Day wider = day;
        try {
            wider = new VisitForm(null).save(day, urgent).day();
        } catch (BadInputException e) {
            e.mistakes().forEach(mistake -> form.at(mistake.where()).complain(mistake.what()));
        }
        refuseIfWrong();
        Visit visit = wider.visits().byId(urgent.get(VisitForm.ID));
        return new Arrival(
                visit, day.places().has(visit.place()) ? null : wider.places().byId(visit.place()));
    }

    public void refuseIfWrong() {
        form.refuseIfWrong();
    }

    /** On the next morning if the day's work is a night's, or if it is now late in the evening. */
    private @Nullable Long timeOfWork(Field<String> field, long after) {
        long firstShift =
                day.workers().stream().mapToLong(Worker::shiftStart).min().orElse(0);
        return form.at(field)
                .timeNear(entries.get(field), Math.max(firstShift, after))
                .orElse(null);
    }
}
