package org.tandem.editing;

import java.util.List;
import org.tandem.day.Day;
import org.tandem.day.Flight;
import org.tandem.day.FlightTime;
import org.tandem.day.Minutes;
import org.tandem.day.Task;
import org.tandem.day.Visit;
import org.tandem.day.Window;

/** Ties a visit that was typed into a form to the flight that it names, so that it moves with that flight. */
final class FlightWork {
    /** Of an aircraft that only arrives or only departs, beyond the task itself. */
    private static final long USUAL_STAY = 30 * Minutes.ONE;

    private FlightWork() {}

    /** A task that still names its own flight keeps its terms. Any other gets them from its windows. */
    static Visit tied(Day day, Visit visit) {
        String named = visit.client();
        if (named == null || !day.flights().has(named)) {
            return visit.withTask(null);
        }
        if (visit.serves(named) && day.visits().has(visit.id())) {
            return visit;
        }
        Flight flight = day.flights().byId(named);
        Flight.Side opens = flight.has(Flight.Side.ARRIVAL) ? Flight.Side.ARRIVAL : Flight.Side.DEPARTURE;
        Flight.Side closes = flight.has(Flight.Side.DEPARTURE) ? Flight.Side.DEPARTURE : Flight.Side.ARRIVAL;
        long earliest = visit.windows().get(0).earliest();
        long latestEnd = visit.due() + visit.duration();
        if (Minutes.isNever(visit.due())) {
            // Open at the end: it is done while the aircraft is on its stand.
            long usualStart =
                    flight.expected(opens) - (opens == Flight.Side.DEPARTURE ? USUAL_STAY + visit.duration() : 0);
            earliest = Math.max(earliest, usualStart);
            long usualEnd =
                    flight.expected(closes) + (closes == Flight.Side.ARRIVAL ? USUAL_STAY + visit.duration() : 0);
            latestEnd = Math.max(usualEnd, earliest + visit.duration());
        }
        Task task = new Task(
                named,
                service(visit),
                new FlightTime(opens, earliest - flight.expected(opens)),
                new FlightTime(closes, latestEnd - flight.expected(closes)));
        Visit served = visit.withTask(task);
        return Minutes.isNever(visit.due())
                ? served.withWindows(List.of(new Window(earliest, latestEnd - visit.duration())))
                : served;
    }

    private static String service(Visit visit) {
        Task copied = visit.task();
        return copied != null
                ? copied.service()
                : visit.needs().stream()
                        .flatMap(List::stream)
                        .findFirst()
                        .map(skill -> "extra " + skill)
                        .orElse("extra work");
    }
}
