package org.tandem.ui.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.advice.FlightRisk;
import org.tandem.advice.FlightRisks;
import org.tandem.airport.Turnaround;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Flight;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Visit;
import org.tandem.placing.Booking;

/**
 * A flight, with what the plan means for it.
 *
 * @param margin null without a departure, and while a task that must precede it is uncovered
 */
record FlightDrawing(
        String id,
        @Nullable String airline,
        String aircraft,
        String stand,
        int place,
        @Nullable Times arrival,
        @Nullable Times departure,
        boolean cancelled,
        @Nullable Double margin,
        List<Risk> risks) {

    record Times(double scheduled, double expected) {}

    record Risk(String heading, String text) {}

    /** In the day's order. Without a plan, nothing is at risk yet. */
    static List<FlightDrawing> allOf(Day day, @Nullable Schedule schedule, Situation situation) {
        if (day.flights().isEmpty()) {
            return List.of();
        }
        Map<String, Booking> bookings = schedule == null ? Map.of() : Booking.allOf(schedule);
        Map<String, List<FlightRisk.Reason>> reasons = schedule == null
                ? Map.of()
                : FlightRisks.of(new Draft(day, schedule), situation).stream()
                        .collect(Collectors.toMap(risk -> risk.flight().id(), FlightRisk::reasons));
        return Turnaround.allOf(day).stream()
                .map(turn -> of(
                        day,
                        turn.flight(),
                        margin(turn, bookings),
                        reasons.getOrDefault(turn.flight().id(), List.of())))
                .toList();
    }

    /** What the time axis must reach. */
    Stream<TimeSpan> moments() {
        return Stream.of(arrival, departure)
                .filter(Objects::nonNull)
                .flatMap(times -> Stream.of(times.scheduled(), times.expected()))
                .map(time -> new TimeSpan(time, time));
    }

    private static FlightDrawing of(Day day, Flight flight, @Nullable Double margin, List<FlightRisk.Reason> reasons) {
        return new FlightDrawing(
                flight.id(),
                flight.airline(),
                flight.aircraft(),
                flight.stand(),
                day.places().positionOf(flight.stand()),
                draw(flight.arrival()),
                draw(flight.departure()),
                flight.cancelled(),
                margin,
                reasons.stream()
                        .map(reason -> new Risk(Wording.risk(reason.cause()), reason.sentence()))
                        .toList());
    }

    private static @Nullable Times draw(Flight.@Nullable Movement movement) {
        return movement == null
                ? null
                : new Times(TimeSpan.minutes(movement.scheduled()), TimeSpan.minutes(movement.expected()));
    }

    /** A task that may end after the departure, as the pushback does, is a part of leaving and does not count. */
    private static @Nullable Double margin(Turnaround turn, Map<String, Booking> bookings) {
        Flight.Movement departure = turn.flight().departure();
        if (departure == null || turn.flight().cancelled()) {
            return null;
        }
        List<Long> ends = new ArrayList<>();
        for (Visit task : turn.tasks()) {
            if (turn.due(task) <= departure.expected()) {
                Booking booking = bookings.get(task.id());
                if (booking == null || booking.workers().size() < task.seats()) {
                    return null;
                }
                ends.add(booking.start() + task.duration());
            }
        }
        return ends.isEmpty() ? null : TimeSpan.minutes(departure.expected() - Collections.max(ends));
    }
}
