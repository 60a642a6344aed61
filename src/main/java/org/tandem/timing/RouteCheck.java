package org.tandem.timing;

import static org.tandem.timing.Checker.TOLERANCE;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Break;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Route;
import org.tandem.day.Stop;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.timing.Fault.Rule;

/** Walks one route from the start of the shift to its end, and notes the rules that it breaks on the way. */
final class RouteCheck {
    private final Day day;
    private final Worker worker;
    private final List<Fault> faults;

    private @Nullable String place;

    /** When the last stop of either kind ended. */
    private long free;

    /** When the last visit ended, plus the breaks since. Travel must fit between this and the next visit. */
    private long leaving;

    private long travel;
    private double load;

    private RouteCheck(Day day, Worker worker, List<Fault> faults) {
        this.day = day;
        this.worker = worker;
        this.faults = faults;
        this.place = worker.startPlace();
        this.free = worker.shiftStart();
        this.leaving = worker.shiftStart();
    }

    /** Adds the route's faults to the list, and returns its travel. */
    static long travelOf(Day day, Worker worker, Route route, List<Fault> faults) {
        RouteCheck check = new RouteCheck(day, worker, faults);
        boolean breaksKnown = check.takesEachBreakOnce(route);
        for (Stop stop : route.stops()) {
            if (stop instanceof Stop.Call call) {
                check.call(call);
            } else if (breaksKnown && stop instanceof Stop.Rest rest) {
                check.rest(rest);
            }
        }
        check.finish();
        return check.travel;
    }

    private boolean takesEachBreakOnce(Route route) {
        List<Integer> taken = route.stops().stream()
                .filter(Stop.Rest.class::isInstance)
                .map(stop -> ((Stop.Rest) stop).index())
                .sorted()
                .toList();
        boolean once =
                taken.equals(IntStream.range(0, worker.breaks().size()).boxed().toList());
        if (!once) {
            fault(Rule.BREAKS, "must take each break once");
        }
        return once;
    }

    private void rest(Stop.Rest stop) {
        Break rest = worker.breaks().get(stop.index());
        String taking = "takes a break at " + day.clock().spell(stop.start());
        if (stop.start() < free - TOLERANCE) {
            fault(Rule.BREAKS, taking + ", but is not free until " + day.clock().spell(free));
        }
        if (stop.start() < rest.window().earliest() - TOLERANCE
                || stop.start() > rest.window().latest() + TOLERANCE) {
            fault(Rule.BREAKS, taking + ", outside its window");
        }
        free = stop.start() + rest.duration();
        leaving += rest.duration();
    }

    private void call(Stop.Call call) {
        Visit visit = day.visits().byId(call.visit());
        long arrival = travelTo(visit.place(), visit.id());
        if (call.start() < arrival - TOLERANCE) {
            String late = Minutes.text(arrival - call.start());
            String start = day.clock().spell(call.start());
            fault(Rule.TRAVEL, "reaches %s %s min after its start at %s".formatted(visit.id(), late, start));
        }
        free = call.start() + visit.duration();
        leaving = free;
        load += visit.load();
    }

    private void finish() {
        long end = travelTo(worker.endPlace(), "the end place");
        if (end > worker.shiftEnd() + TOLERANCE) {
            fault(Rule.SHIFT, "finishes " + Minutes.text(end - worker.shiftEnd()) + " min after the shift ends");
        }
        if (!worker.canCarry(load)) {
            fault(Rule.CAPACITY, "has a load of " + load + ", over the capacity of " + worker.capacity());
        }
    }

    /** Moves on, and returns the earliest arrival. */
    private long travelTo(@Nullable String destination, String name) {
        int leg = day.leg(worker, place, destination);
        place = destination;
        if (leg == TravelTimes.NO_WAY) {
            fault(Rule.TRAVEL, "has no way to " + name);
            return free;
        }
        travel += leg;
        return Math.max(free, leaving + leg);
    }

    private void fault(Rule rule, String predicate) {
        faults.add(new Fault(rule, worker.id() + " " + predicate));
    }
}
