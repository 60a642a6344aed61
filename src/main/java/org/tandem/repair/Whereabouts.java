package org.tandem.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Break;
import org.tandem.day.Day;
import org.tandem.day.Stop;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Worker;

/** Where the past has left one worker, and what is left of their shift. */
final class Whereabouts {

    private final Day day;
    private final Worker worker;
    private final List<Stop> past;

    /** The positions of the breaks that are still to be taken. */
    private final List<Integer> breaksLeft;

    /** By place: how much of the way there they have already come. */
    private final Map<Integer, Long> headStarts = new HashMap<>();

    private @Nullable String place;
    private long ready;
    private long leaving;
    private double load;
    private boolean atWork;

    Whereabouts(Day day, Worker worker, List<Stop> past, long now) {
        this.day = day;
        this.worker = worker;
        this.past = past;
        breaksLeft = new ArrayList<>(
                IntStream.range(0, worker.breaks().size()).boxed().toList());
        place = worker.startPlace();
        ready = worker.shiftStart();
        leaving = worker.shiftStart();
        past.forEach(this::pass);
        ready = Math.max(ready, now);
        if (atWork) {
            long rests = breaksLeft.stream()
                    .mapToLong(index -> breakAt(index).duration())
                    .sum();
            headFor(worker.endPlace(), worker.shiftEnd() - rests);
        }
    }

    private void pass(Stop stop) {
        if (stop instanceof Stop.Call call) {
            Visit visit = day.visits().byId(call.visit());
            place = visit.place();
            ready = call.start() + visit.duration();
            leaving = ready;
            load += visit.load();
            atWork = true;
        } else if (stop instanceof Stop.Rest rest) {
            breaksLeft.remove(Integer.valueOf(rest.index()));
            ready = rest.start() + breakAt(rest.index()).duration();
            leaving += breakAt(rest.index()).duration();
        }
    }

    /** Takes it that the worker has set off for the next visit of these stops, if they had to by now. */
    void follow(List<Stop> planned, Past all) {
        long rests = 0;
        for (Stop stop : planned) {
            if (stop instanceof Stop.Rest rest && breaksLeft.contains(rest.index())) {
                rests += breakAt(rest.index()).duration();
            } else if (stop instanceof Stop.Call call && !all.has(call.visit())) {
                if (day.visits().has(call.visit())) {
                    headFor(day.visits().byId(call.visit()).place(), call.start() - rests);
                }
                return;
            }
        }
    }

    private void headFor(@Nullable String destination, long arrival) {
        int leg = day.leg(worker, place, destination);
        long covered = Math.min(leg, Math.min(ready - leaving, ready + leg - arrival));
        if (destination != null && covered > 0) {
            headStarts.merge(day.places().positionOf(destination), covered, Math::max);
        }
    }

    /** The travel that is left from here to one of the day's places. */
    int legTo(int destination) {
        if (isDone()) {
            return TravelTimes.NO_WAY;
        }
        int leg = day.leg(worker, place, day.places().get(destination).id());
        return leg - headStarts.getOrDefault(destination, 0L).intValue();
    }

    /** Whether the shift is over. */
    boolean isDone() {
        return ready > worker.shiftEnd();
    }

    /** Whether they have begun a visit, and so owe their breaks and the way back even if they get no other. */
    boolean isAtWork() {
        return atWork && !isDone();
    }

    /** Whether no place of the day can stand for where they are. */
    boolean needsOwnPlace() {
        return atWork || isDone() || !headStarts.isEmpty();
    }

    /** The worker, as if their shift began here and now. */
    Worker fromHere(@Nullable String here) {
        return new Worker(
                worker.id(),
                worker.name(),
                worker.team(),
                worker.skills(),
                worker.mode(),
                ready,
                Math.max(ready, worker.shiftEnd()),
                here,
                worker.endPlace(),
                Math.max(0, worker.capacity() - load),
                breaksLeft.stream().map(this::breakAt).toList());
    }

    /** The stops that follow the past, with the breaks numbered as {@link #fromHere} has them. */
    List<Stop> ahead(List<Stop> whole) {
        return whole.stream()
                .skip(past.size())
                .map(stop -> stop instanceof Stop.Rest rest
                        ? new Stop.Rest(breaksLeft.indexOf(rest.index()), rest.start())
                        : stop)
                .toList();
    }

    /** The inverse of {@link #ahead}. */
    List<Stop> whole(List<Stop> ahead) {
        List<Stop> stops = new ArrayList<>(past);
        for (Stop stop : ahead) {
            stops.add(
                    stop instanceof Stop.Rest rest ? new Stop.Rest(breaksLeft.get(rest.index()), rest.start()) : stop);
        }
        return stops;
    }

    Worker worker() {
        return worker;
    }

    long ready() {
        return ready;
    }

    private Break breakAt(int index) {
        return worker.breaks().get(index);
    }
}
