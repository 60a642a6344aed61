package org.tandem.repair.incident;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Named;
import org.tandem.day.Pin;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.timing.AllowedStarts;

/**
 * A seat is to go to a worker, whatever else must move or go. The visit is pinned for the repair alone.
 *
 * @param start null for any start that the visit allows
 */
public record MakeRoom(
        String visit, int seat, String worker, @Nullable Long start) implements Incident {

    @Override
    public Draft applyTo(Draft draft, Situation situation) {
        Day day = draft.day();
        Visit wanted = Named.visit(day, visit);
        if (situation.hasBegun(visit)) {
            throw new BadInputException(
                    "visit", visit + " has begun, so it keeps its " + day.kind().workers(2) + ".");
        }
        Worker taker = Named.worker(day, worker);
        if (seat < 0 || seat >= wanted.seats()) {
            throw new BadInputException("seat", "Give a seat from 0 to " + (wanted.seats() - 1) + ".");
        }
        if (!wanted.allows(taker, seat)) {
            String why = wanted.barred().contains(worker) ? " is barred from " : " lacks a skill for ";
            throw new BadInputException("worker", taker.name() + why + visit + ".");
        }
        List<String> pinned = wanted.pin().workers();
        String holder = holder(draft.schedule());
        if (!pinned.contains(worker)
                && (pinned.size() == wanted.seats() || (holder != null && pinned.contains(holder)))) {
            throw new BadInputException("worker", visit + " is pinned to someone else. Unpin it first.");
        }
        if (start != null) {
            requireAllowed(day, wanted, start, situation);
        }
        return draft;
    }

    private void requireAllowed(Day day, Visit wanted, long time, Situation situation) {
        if (time < situation.now()) {
            throw new BadInputException("start", day.clock().show(time) + " has passed.");
        }
        if (AllowedStarts.of(wanted, day.objective()).firstFrom(time) != time) {
            String why = wanted.pin().start() == null ? "is outside the windows" : "is not the pinned start";
            throw new BadInputException("start", day.clock().show(time) + " " + why + " of " + visit + ".");
        }
    }

    /** Whoever has the seat is barred, or the repair would be as free to relieve a colleague on another seat. */
    @Override
    public Day demandsOn(Draft draft) {
        if (!draft.day().visits().has(visit)) {
            return draft.day();
        }
        Visit wanted = draft.day().visits().byId(visit);
        List<String> pinned = new ArrayList<>(wanted.pin().without(worker).workers());
        pinned.add(worker);
        List<String> barred = new ArrayList<>(wanted.barred());
        String holder = holder(draft.schedule());
        if (holder != null && !pinned.contains(holder) && !isOn(draft.schedule())) {
            barred.add(holder);
        }
        Pin pin = new Pin(pinned, start == null ? wanted.pin().start() : start);
        return draft.day().with(wanted.withPin(pin).withBarred(barred));
    }

    /** Whether the schedule has the worker on the visit, at the start that was asked for. */
    public boolean isMetBy(Schedule schedule) {
        return schedule.stopsOf(worker).stream()
                .anyMatch(stop -> isOfVisit(stop) && (start == null || stop.start() == start));
    }

    private boolean isOn(Schedule schedule) {
        return schedule.stopsOf(worker).stream().anyMatch(this::isOfVisit);
    }

    private boolean isOfVisit(Stop stop) {
        return stop instanceof Stop.Call call && call.visit().equals(visit);
    }

    private @Nullable String holder(Schedule schedule) {
        return schedule.routes().stream()
                .filter(route -> route.calls().stream().anyMatch(call -> isOfVisit(call) && call.seat() == seat))
                .map(Route::worker)
                .findFirst()
                .orElse(null);
    }

    @Override
    public String title(Day day) {
        String room = "Room for "
                + Named.label(day, visit) + " with "
                + Named.worker(day, worker).name();
        return start == null ? room : room + " at " + day.clock().show(start);
    }
}
