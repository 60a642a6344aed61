package org.tandem.repair.incident;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tandem.day.BadInputException;
import org.tandem.day.Break;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Named;
import org.tandem.day.Route;
import org.tandem.day.Situation;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Precedence;

/**
 * A visit takes longer. Once it has begun that is a fact, so whatever would forbid it gives way, and no further than
 * it must: the end of a shift, the window of a break, and the window of a visit that has to wait for this one.
 *
 * @param extra how much longer, in milliseconds
 */
public record Overrun(String visit, long extra) implements Incident {

    private static final long LONGEST = 24 * 60 * Minutes.ONE;

    @Override
    public Draft applyTo(Draft draft, Situation situation) {
        Visit planned = Named.visit(draft.day(), visit);
        if (extra <= 0 || extra > LONGEST) {
            throw new BadInputException("minutes", "Give more than 0 and at most " + Minutes.text(LONGEST) + ".");
        }
        Day day = draft.day().with(planned.withDuration(planned.duration() + extra));
        if (situation.hasBegun(visit)) {
            for (Route route : draft.schedule().routes()) {
                for (Stop.Call call : route.calls()) {
                    if (call.visit().equals(visit)) {
                        day = awaiting(day.with(detained(day, route, call, situation)), call.start());
                    }
                }
            }
        }
        return new Draft(day, draft.schedule());
    }

    /** The worker with the time to finish the visit, take the breaks that are left, and get back. */
    private Worker detained(Day day, Route route, Stop.Call call, Situation situation) {
        Worker worker = day.workers().byId(route.worker());
        Visit longer = day.visits().byId(visit);
        List<Break> breaks = new ArrayList<>(worker.breaks());
        long free = call.start() + longer.duration();
        long back = free + Math.max(0, day.leg(worker, longer.place(), worker.endPlace()));
        for (Stop stop :
                route.stops().subList(route.stops().indexOf(call), route.stops().size())) {
            if (stop instanceof Stop.Rest rest) {
                Break due = breaks.get(rest.index());
                long start = rest.start() < free ? Math.max(free, situation.now()) : rest.start();
                breaks.set(rest.index(), new Break(until(due.window(), start), due.duration()));
                free = start + due.duration();
                back += due.duration();
            }
        }
        return worker.withBreaks(breaks)
                .withShift(worker.shiftStart(), Math.max(worker.shiftEnd(), Math.max(free, back)));
    }

    /** The day in which each visit that depends on this one can wait for it. */
    private Day awaiting(Day day, long start) {
        long[] earliest = new long[day.visits().size()];
        Arrays.fill(earliest, -Minutes.NEVER);
        int own = day.visits().positionOf(visit);
        earliest[own] = start;
        List<Precedence> precedences = Precedence.allOf(day);
        Day patient = day;
        boolean pushed = true;
        for (int round = 0; pushed && round < earliest.length; round++) {
            pushed = false;
            for (Precedence link : precedences) {
                long needed = earliest[link.before()] + link.gap();
                if (link.after() != own && needed > Math.max(0, earliest[link.after()])) {
                    Visit waiting =
                            AllowedStarts.startableFrom(patient.visits().get(link.after()), day.objective(), needed);
                    patient = patient.with(waiting);
                    earliest[link.after()] =
                            AllowedStarts.of(waiting, day.objective()).firstFrom(needed);
                    pushed = true;
                }
            }
        }
        return patient;
    }

    private static Window until(Window window, long time) {
        return new Window(window.earliest(), Math.max(window.latest(), time));
    }

    @Override
    public String title(Day day) {
        return Named.label(day, visit) + " overruns by " + Minutes.text(extra) + " min";
    }
}
