package org.tandem.files;

import static org.tandem.files.Spelling.quote;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tandem.day.DayClock;
import org.tandem.day.Flight;
import org.tandem.day.FlightTime;
import org.tandem.day.Task;
import org.tandem.day.Window;

/** Reads the flights of a day file, and what ties a visit to one of them. */
final class FlightReader {
    private static final List<String> FIELDS = List.of(
            "id",
            "airline",
            "aircraft",
            "stand",
            "arrival",
            "expectedArrival",
            "departure",
            "expectedDeparture",
            "cancelled");
    private static final List<String> TASK_FIELDS = List.of("flight", "service", "from", "until");

    private final Ids ids = new Ids("flight");
    private final DayClock clock;
    private final Times times;
    private final Ids places;
    private final Mistakes mistakes;

    FlightReader(DayClock clock, Ids places, Mistakes mistakes) {
        this.clock = clock;
        this.times = new Times(clock);
        this.places = places;
        this.mistakes = mistakes;
    }

    Ids ids() {
        return ids;
    }

    /** The flight, unless there is a mistake in it. */
    Optional<Flight> read(Field field) {
        int before = mistakes.count();
        if (!field.isObjectOf(FIELDS)) {
            return Optional.empty();
        }
        String id = ids.declare(field).orElse("");
        String airline = field.get("airline").word().orElse(null);
        String aircraft = field.get("aircraft").required().word().orElse("");
        String stand = places.refer(field.get("stand").required()).orElse("");
        boolean cancelled = field.get("cancelled").flag();
        Field arrives = field.get("arrival");
        Field departs = field.get("departure");
        field.holds(
                arrives.isPresent() || departs.isPresent(), "A flight needs an \"arrival\", a \"departure\" or both.");
        Optional<Window> stay = times.span(arrives, departs);
        Flight.Movement arrival = movement(arrives, stay.map(Window::earliest), field.get("expectedArrival"));
        Flight.Movement departure = movement(departs, stay.map(Window::latest), field.get("expectedDeparture"));
        return mistakes.count() == before
                ? Optional.of(new Flight(id, airline, aircraft, stand, arrival, departure, cancelled))
                : Optional.empty();
    }

    private Flight.@Nullable Movement movement(Field scheduled, Optional<Long> time, Field expected) {
        if (!scheduled.isPresent()) {
            expected.holds(!expected.isPresent(), "The flight has no " + quote(scheduled.name()) + ".");
            return null;
        }
        long planned = time.orElse(0L);
        return new Flight.Movement(
                planned,
                Times.written(expected)
                        .map(written -> written.near(clock, planned))
                        .orElse(planned));
    }

    static Optional<Task> task(Field field, Ids flights) {
        if (!field.isObjectOf(TASK_FIELDS)) {
            return Optional.empty();
        }
        return Optional.of(new Task(
                flights.refer(field.get("flight").required()).orElse(""),
                field.get("service").required().word().orElse(""),
                flightTime(field.get("from")),
                flightTime(field.get("until"))));
    }

    static FlightTime flightTime(Field field) {
        Optional<String> text = field.required().text();
        Optional<FlightTime> time = text.flatMap(FlightTime::parse);
        if (text.isPresent() && time.isEmpty()) {
            field.expected(FlightTime.EXPECTED);
        }
        return time.orElse(FlightTime.arrival(0));
    }
}
