package org.tandem.ui.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Route;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.rounds.Progress;

/**
 * Fills the time around a route's stops with travel and waiting, which a plan does not time. A worker sets out just in
 * time for the first visit and drives on at once after every other. A break may be taken on the road, so a leg is split
 * around breaks, but only when no free stretch holds all of it.
 */
final class Timeline {
    private record Stretch(long start, long end) {
        long length() {
            return end - start;
        }
    }

    private final List<Segment> segments = new ArrayList<>();
    /** The stretches since the last visit that no break takes. */
    private final List<Stretch> free = new ArrayList<>();

    private Timeline() {}

    /** In time order. */
    static List<Segment> of(Day day, Route route, Progress progress) {
        return route.calls().isEmpty() ? List.of() : new Timeline().fill(day, route, progress);
    }

    private List<Segment> fill(Day day, Route route, Progress progress) {
        Worker worker = day.workers().byId(route.worker());
        String place = worker.startPlace();
        long time = worker.shiftStart();
        boolean setOut = false;
        for (Stop stop : route.stops()) {
            free.add(new Stretch(time, stop.start()));
            if (stop instanceof Stop.Rest rest) {
                time = rest.start() + worker.breaks().get(rest.index()).duration();
                add("break", rest.start(), time);
            } else if (stop instanceof Stop.Call call) {
                Visit visit = day.visits().byId(call.visit());
                long leg = day.leg(worker, place, visit.place());
                if (setOut) {
                    travelAtOnce(leg, true);
                } else {
                    travelJustInTime(leg);
                }
                segments.add(Segment.of(day, call, progressOf(progress, worker, visit)));
                free.clear();
                place = visit.place();
                time = call.start() + visit.duration();
                setOut = true;
            }
        }
        free.add(new Stretch(time, worker.shiftEnd()));
        travelAtOnce(day.leg(worker, place, worker.endPlace()), false);
        segments.sort(Comparator.comparingDouble(Segment::start).thenComparingDouble(Segment::end));
        return segments;
    }

    private static @Nullable String progressOf(Progress progress, Worker worker, Visit visit) {
        Progress.State state = progress.stateOf(worker.id(), visit.id());
        if (state != Progress.State.PLANNED && state != Progress.State.DUE) {
            return state.name().toLowerCase(Locale.ROOT);
        }
        if (progress.situation().hasBegun(visit.id())) {
            return "begun";
        }
        return state == Progress.State.DUE ? "due" : null;
    }

    private void travelAtOnce(long leg, boolean thenWait) {
        long[] shares = share(leg, free);
        for (int i = 0; i < shares.length; i++) {
            Stretch stretch = free.get(i);
            add("travel", stretch.start(), stretch.start() + shares[i]);
            if (thenWait) {
                add("wait", stretch.start() + shares[i], stretch.end());
            }
        }
    }

    private void travelJustInTime(long leg) {
        Collections.reverse(free);
        long[] shares = share(leg, free);
        for (int i = 0; i < shares.length; i++) {
            add("travel", free.get(i).end() - shares[i], free.get(i).end());
        }
    }

    /** How much of the leg each stretch gets: the first that holds it all, or else each in turn what it can. */
    private static long[] share(long leg, List<Stretch> stretches) {
        boolean whole = stretches.stream().anyMatch(stretch -> stretch.length() >= leg);
        long[] shares = new long[stretches.size()];
        long left = leg;
        for (int i = 0; i < shares.length; i++) {
            long room = stretches.get(i).length();
            shares[i] = whole && room < leg ? 0 : Math.min(left, room);
            left -= shares[i];
        }
        return shares;
    }

    private void add(String kind, long start, long end) {
        if (end > start) {
            segments.add(Segment.of(kind, start, end));
        }
    }
}
