package org.tandem.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tandem.airport.Turnaround;
import org.tandem.day.Draft;
import org.tandem.day.Flight;
import org.tandem.day.Minutes;
import org.tandem.day.Situation;
import org.tandem.day.Visit;
import org.tandem.placing.Booking;

/** Finds the flights that a plan puts at risk. */
public final class FlightRisks {
    private final Draft draft;
    private final Map<String, Booking> bookings;
    private final Map<String, List<Flight>> byStand;

    private FlightRisks(Draft draft) {
        this.draft = draft;
        bookings = Booking.allOf(draft.schedule());
        byStand = draft.day().flights().stream()
                .filter(flight -> !flight.cancelled())
                .collect(Collectors.groupingBy(Flight::stand));
    }

    /** By time, without those that are cancelled, and those whose time and last task have passed. */
    public static List<FlightRisk> of(Draft draft, Situation situation) {
        FlightRisks risks = new FlightRisks(draft);
        return Turnaround.allOf(draft.day()).stream()
                .filter(turn -> !turn.flight().cancelled() && over(turn) >= situation.now())
                .map(turn -> new FlightRisk(
                        turn.flight(), turn.flight().expected(Flight.Side.DEPARTURE), risks.reasons(turn)))
                .filter(risk -> !risk.reasons().isEmpty())
                .sorted(Comparator.comparingLong(FlightRisk::time))
                .toList();
    }

    private static long over(Turnaround turn) {
        return turn.tasks().stream()
                .mapToLong(task -> task.due() + task.duration())
                .reduce(turn.flight().expected(Flight.Side.DEPARTURE), Math::max);
    }

    private List<FlightRisk.Reason> reasons(Turnaround turn) {
        List<FlightRisk.Reason> reasons = new ArrayList<>();
        long lacking = turn.shortfall();
        if (lacking > 0) {
            reasons.add(new FlightRisk.Reason(
                    FlightRisk.Cause.SHORT_TURNAROUND,
                    null,
                    "The turnaround is " + wholeMinutes(lacking) + " min too short for its tasks."));
        }
        turn.tasks().forEach(task -> trouble(task, turn.due(task) + lacking).ifPresent(reasons::add));
        Flight flight = turn.flight();
        for (Flight other : byStand.getOrDefault(flight.stand(), List.of())) {
            if (!other.equals(flight) && overlap(flight, other)) {
                reasons.add(new FlightRisk.Reason(
                        FlightRisk.Cause.STAND_TAKEN,
                        null,
                        other.id() + " is on stand " + flight.stand() + " at the same time."));
            }
        }
        reasons.sort(Comparator.comparing(FlightRisk.Reason::cause));
        return reasons;
    }

    private Optional<FlightRisk.Reason> trouble(Visit task, long due) {
        String service = Objects.requireNonNull(task.task()).service();
        Booking booking = bookings.get(task.id());
        int teams = booking == null ? 0 : booking.workers().size();
        if (booking == null || teams < task.seats()) {
            String sentence = teams == 0
                    ? "No team has the " + service + "."
                    : "The " + service + " has " + teams + " of its " + task.seats() + " teams.";
            return Optional.of(new FlightRisk.Reason(FlightRisk.Cause.UNCOVERED, task.id(), sentence));
        }
        long end = booking.start() + task.duration();
        if (end <= due) {
            return Optional.empty();
        }
        String sentence = "The " + service + " ends at " + draft.day().clock().show(end) + ", "
                + wholeMinutes(end - due) + " min late.";
        return Optional.of(new FlightRisk.Reason(FlightRisk.Cause.LATE_TASK, task.id(), sentence));
    }

    /** An aircraft that only arrives or only departs is known to be on its stand at that moment alone. */
    private static boolean overlap(Flight one, Flight other) {
        return one.expected(Flight.Side.ARRIVAL) < other.expected(Flight.Side.DEPARTURE)
                && other.expected(Flight.Side.ARRIVAL) < one.expected(Flight.Side.DEPARTURE);
    }

    private static long wholeMinutes(long millis) {
        return (millis + Minutes.ONE - 1) / Minutes.ONE;
    }
}
