package org.tandem.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Uncovered;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.placing.Booking;
import org.tandem.placing.Cover;
import org.tandem.placing.Phrases;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Breaks;
import org.tandem.timing.StartBounds;

/** Says why each uncovered visit of a schedule is uncovered. One explainer serves all schedules of a day. */
public final class Explainer {
    private static final int BREAK_ORDERS = 24;

    /** Of one visit with one worker. Every edit waits for them. */
    private static final int MOST_TRIALS = 2_000;

    private final Day day;
    private final Situation situation;
    private final long now;
    private final Phrases say;
    private final List<AllowedStarts> starts;
    private final Map<String, Diagnosis> diagnoses = new HashMap<>();
    private final Map<String, List<Breaks>> breakOrders = new HashMap<>();

    public Explainer(Day day) {
        this(day, Situation.AHEAD);
    }

    /** Counts no time before the situation's now as room for a visit. */
    public Explainer(Day day, Situation situation) {
        this.day = day;
        this.situation = situation;
        this.now = situation.now();
        this.say = new Phrases(day);
        this.starts = StartBounds.of(day);
    }

    /** One explanation for each visit with a reserved start, in the day's order. */
    public List<Uncovered> explain(Schedule schedule) {
        Workloads workloads = new Workloads(day, schedule, now);
        List<Uncovered> explained = new ArrayList<>();
        for (int index = 0; index < day.visits().size(); index++) {
            Visit visit = day.visits().get(index);
            AllowedStarts allowed = starts.get(index);
            if (schedule.reserved().containsKey(visit.id())) {
                Diagnosis diagnosis = diagnoses.computeIfAbsent(
                        visit.id(), id -> new Diagnosis(day, visit, allowed, this::breakOrdersOf));
                Uncovered obstacle = diagnosis.obstacle();
                explained.add(obstacle != null ? obstacle : leftOut(visit, allowed, diagnosis, workloads));
            }
        }
        return explained;
    }

    /**
     * The same for a schedule that no engine has finished. It may have room for a visit, as things are timed or with
     * other visits a little earlier or later, and then that is the thing to say.
     */
    public List<Uncovered> explainEdited(Schedule schedule) {
        List<Uncovered> explained = new ArrayList<>(explain(schedule));
        List<Integer> doubtful = IntStream.range(0, explained.size())
                .filter(index -> mightFit(explained.get(index)))
                .boxed()
                .toList();
        if (doubtful.isEmpty()) {
            return explained;
        }
        Cover cover = new Cover(new Draft(day, schedule), situation);
        int trials = MOST_TRIALS;
        for (int index : doubtful) {
            Uncovered why = explained.get(index);
            Visit visit = day.visits().byId(why.visit());
            trials -= day.workers().size();
            String message = trials < 0
                    ? why.message() + " Moving others a little may make room."
                    : cover.of(visit.id()).map(fits -> room(visit, fits)).orElse(why.message());
            explained.set(index, new Uncovered(visit.id(), why.reason(), message));
        }
        return explained;
    }

    private boolean mightFit(Uncovered why) {
        return why.reason() == Uncovered.Reason.CROWDED_OUT
                && starts.get(day.visits().positionOf(why.visit())).last() >= now;
    }

    private String room(Visit visit, Draft covered) {
        Booking booking = Booking.of(covered.schedule(), visit.id());
        return "%s; not planned yet, but %s could take it at %s."
                .formatted(
                        say.needs(visit),
                        say.crew(booking.workers()),
                        day.clock().show(booking.start()));
    }

    private String nameOf(String visit) {
        return day.visits().byId(visit).label();
    }

    private List<Breaks> breakOrdersOf(Worker worker) {
        return breakOrders.computeIfAbsent(worker.id(), id -> Breaks.orders(worker, BREAK_ORDERS));
    }

    private Uncovered leftOut(Visit visit, AllowedStarts allowed, Diagnosis diagnosis, Workloads workloads) {
        if (allowed.last() < now) {
            String passed = "; its last start, " + day.clock().show(allowed.last()) + ", has passed.";
            return new Uncovered(visit.id(), Uncovered.Reason.CROWDED_OUT, say.needs(visit) + passed);
        }
        return crowdedOut(visit, allowed.within(now, Minutes.NEVER), diagnosis, workloads);
    }

    private Uncovered crowdedOut(Visit visit, AllowedStarts allowed, Diagnosis diagnosis, Workloads workloads) {
        List<Integer> emptySeats = IntStream.range(0, visit.seats())
                .filter(seat -> !workloads.isFilled(visit, seat))
                .boxed()
                .toList();
        List<Worker> others = diagnosis.ableWorkers().stream()
                .filter(worker -> !workloads.isOn(worker, visit))
                .filter(worker -> emptySeats.stream().anyMatch(seat -> visit.allows(worker, seat)))
                .toList();
        List<Worker> heldUpPins = visit.pin().workers().stream()
                .map(day.workers()::byId)
                .filter(worker -> !workloads.isOn(worker, visit) && !workloads.hasRoom(worker, visit, allowed))
                .toList();
        String cause = heldUpPins.isEmpty()
                ? competition(visit, allowed, others, emptySeats.size(), workloads)
                : "it is pinned to " + say.names(heldUpPins) + ", who cannot make a start " + say.when(allowed);
        int filled = visit.seats() - emptySeats.size();
        String has = filled == 0 ? "" : " and has " + filled;
        return new Uncovered(visit.id(), Uncovered.Reason.CROWDED_OUT, say.needs(visit) + has + "; " + cause + ".");
    }

    /** Goes through the workers who could take an empty seat, and sums up what keeps them from it. */
    private String competition(Visit visit, AllowedStarts allowed, List<Worker> able, int wanted, Workloads workloads) {
        if (able.isEmpty()) {
            return "those who could take the rest already have a seat on it";
        }
        List<Worker> free = able.stream()
                .filter(worker -> workloads.hasRoom(worker, visit, allowed))
                .toList();
        String when = say.when(allowed);
        if (free.isEmpty()) {
            boolean allFull = able.stream().noneMatch(worker -> workloads.canCarry(worker, visit));
            return say.subject(able, "could take it") + (allFull ? " fully loaded" : " too busy to start it " + when);
        }
        String haveTime = say.names(free) + (free.size() == 1 ? " has" : " have") + " time " + when;
        if (free.size() < wanted && !visit.partial()) {
            return "only " + haveTime;
        }
        List<String> linked = day.dependencies().stream()
                .filter(dependency -> dependency.visits().contains(visit.id()))
                .flatMap(dependency -> dependency.visits().stream())
                .filter(id -> !id.equals(visit.id()))
                .distinct()
                .map(this::nameOf)
                .toList();
        if (!linked.isEmpty()) {
            return haveTime + ", but not in a way that fits its tie to " + Phrases.list(linked);
        }
        if (wanted < visit.seats() || (wanted > 1 && !visit.partial())) {
            return haveTime + ", but not at a moment when all its seats can start together";
        }
        return haveTime + ", but taking it would cost more than leaving it";
    }
}
