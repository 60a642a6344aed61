package org.tandem.airport;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Flight;
import org.tandem.day.Minutes;
import org.tandem.day.Pin;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Precedence;

/**
 * Carries a change of a flight over to its tasks. Each window moves as far as the flight moves the one that it gives
 * that task, so whatever a dispatcher has made of it is kept. The day that results is free of contradictions.
 */
public final class Rescheduling {
    private Rescheduling() {}

    /**
     * The day with the changed flight in the place of the one with its id.
     *
     * @param begun the starts of the visits that have begun, which stay as they are
     */
    public static Day of(Day day, Flight changed, Map<String, Long> begun) {
        Turnaround before = Turnaround.of(day, day.flights().byId(changed.id()));
        List<Window> old = before.windows();
        List<Window> fresh = new Turnaround(changed, before.tasks(), before.order()).windows();
        Day moved = day.with(changed);
        for (int index = 0; index < old.size(); index++) {
            Visit task = before.tasks().get(index);
            if (begun.containsKey(task.id())) {
                continue;
            }
            Visit placed = task.place().equals(before.flight().stand()) ? task.withPlace(changed.stand()) : task;
            moved = changed.cancelled()
                    ? moved.withoutVisit(task.id())
                    : moved.with(shifted(placed, old.get(index), fresh.get(index)));
        }
        return reconciled(moved, begun);
    }

    private static Visit shifted(Visit task, Window old, Window fresh) {
        long opening = fresh.earliest() - old.earliest();
        long closing = fresh.latest() - old.latest();
        if (opening == 0 && closing == 0) {
            return task;
        }
        List<Window> windows = task.windows().stream()
                .map(window -> shifted(window, opening, closing))
                .toList();
        Long pinned = task.pin().start();
        if (pinned != null && !allows(windows, pinned)) {
            long along = pinned + (pinned < windows.get(0).earliest() ? opening : closing);
            pinned = allows(windows, along) ? along : windows.get(0).earliest();
        }
        return task.withWindows(windows).withPin(new Pin(task.pin().workers(), pinned));
    }

    private static Window shifted(Window window, long opening, long closing) {
        long earliest = Math.max(0, window.earliest() + opening);
        return new Window(
                earliest,
                Minutes.isNever(window.latest()) ? window.latest() : Math.max(earliest, window.latest() + closing));
    }

    private static boolean allows(List<Window> windows, long start) {
        return windows.stream().anyMatch(window -> window.contains(start));
    }

    /**
     * Begun work, a dispatcher's windows and ties to other flights may each contradict the moved windows. A visit that
     * has to wait is given the time to. One that has begun waits for nothing, so that tie is cut.
     */
    private static Day reconciled(Day day, Map<String, Long> begun) {
        List<Visit> visits = new ArrayList<>(day.visits());
        long[] starts = visits.stream()
                .mapToLong(visit -> begun.getOrDefault(
                        visit.id(), AllowedStarts.of(visit, day.objective()).first()))
                .toArray();
        List<Dependency> ties = new ArrayList<>(day.dependencies());
        for (boolean pushed = true; pushed; ) {
            pushed = false;
            for (Dependency tie : List.copyOf(ties)) {
                for (Precedence link : Precedence.of(tie, day.visits())) {
                    long needed = starts[link.before()] + link.gap();
                    Visit waiting = visits.get(link.after());
                    if (needed <= starts[link.after()]) {
                        continue;
                    }
                    if (begun.containsKey(waiting.id())) {
                        ties.remove(tie);
                    } else {
                        Visit patient = AllowedStarts.startableFrom(waiting, day.objective(), needed);
                        visits.set(link.after(), patient);
                        starts[link.after()] =
                                AllowedStarts.of(patient, day.objective()).firstFrom(needed);
                        pushed = true;
                    }
                }
            }
        }
        return day.withVisits(Catalog.of(visits)).withDependencies(ties);
    }
}
