package org.tandem.repair.incident;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Break;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Named;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.day.Worker;

/**
 * A worker is off sick. They stay in the day, with a shift that ends then and wherever they are, and without their
 * later breaks and pins. Work that they began before then is finished first.
 *
 * @param from null for the whole day
 */
public record OffSick(String worker, @Nullable Long from) implements Incident {

    @Override
    public Draft applyTo(Draft draft, Situation situation) {
        Day day = draft.day();
        Worker sick = Named.worker(day, worker);
        if (sick.isOff()) {
            throw new BadInputException("worker", sick.name() + " is off already.");
        }
        if (from != null && from >= sick.shiftEnd()) {
            throw new BadInputException(
                    "from",
                    "The shift of " + sick.name() + " ends at " + day.clock().show(sick.shiftEnd()) + ".");
        }
        List<Stop> planned = draft.schedule().stopsOf(worker);
        long end = endOfWork(day, sick, planned, situation);

        List<Break> breaks = new ArrayList<>();
        List<Stop> stops = new ArrayList<>();
        Set<String> attended = new HashSet<>();
        for (Stop stop : planned) {
            if (stop.start() >= end || endOf(day, sick, stop) > end) {
                break;
            }
            if (stop instanceof Stop.Call call) {
                attended.add(call.visit());
                stops.add(call);
            } else if (stop instanceof Stop.Rest rest) {
                stops.add(new Stop.Rest(breaks.size(), rest.start()));
                breaks.add(sick.breaks().get(rest.index()));
            }
        }
        planned.stream().skip(stops.size()).filter(Stop.Call.class::isInstance).forEach(stops::add);

        Day without = day.with(sick.withShift(sick.shiftStart(), end)
                        .withPlaces(sick.startPlace(), null)
                        .withBreaks(breaks)
                        .withSick(true))
                .withVisits(day.visits().changed(visit -> attended.contains(visit.id()) ? visit : unpinned(visit)));
        return new Draft(without, withStops(draft.schedule(), stops));
    }

    private long endOfWork(Day day, Worker sick, List<Stop> planned, Situation situation) {
        long leaves = from == null ? sick.shiftStart() : Math.max(from, sick.shiftStart());
        return planned.stream()
                .filter(stop -> stop.start() < leaves)
                .filter(stop -> stop instanceof Stop.Call call
                        ? situation.hasBegun(call.visit())
                        : stop.start() < situation.now())
                .mapToLong(stop -> endOf(day, sick, stop))
                .reduce(leaves, Math::max);
    }

    /** An earlier incident may have cancelled the stop's visit, which then takes no time. */
    private static long endOf(Day day, Worker sick, Stop stop) {
        if (stop instanceof Stop.Call call) {
            return call.start()
                    + (day.visits().has(call.visit())
                            ? day.visits().byId(call.visit()).duration()
                            : 0);
        }
        return stop.start() + sick.breaks().get(((Stop.Rest) stop).index()).duration();
    }

    private Visit unpinned(Visit visit) {
        return visit.withPin(visit.pin().without(worker));
    }

    private Schedule withStops(Schedule schedule, List<Stop> stops) {
        List<Route> routes = schedule.routes().stream()
                .map(route -> route.worker().equals(worker) ? new Route(worker, stops) : route)
                .toList();
        return new Schedule(routes, schedule.reserved());
    }

    @Override
    public String title(Day day) {
        String off = Named.worker(day, worker).name() + " off sick";
        return from == null ? off : off + " from " + day.clock().show(from);
    }
}
