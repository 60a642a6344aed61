package org.tandem.repair.incident;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Flight;
import org.tandem.day.Minutes;
import org.tandem.day.Named;
import org.tandem.day.Situation;
import org.tandem.day.Visit;
import org.tandem.files.Keyword;

/**
 * A flight is expected at other times, later or earlier.
 *
 * @param arrival null if it stays as expected, and so for the departure
 */
public record Delay(
        String flight, @Nullable Long arrival, @Nullable Long departure) implements FlightUpdate {
    private static final long MOST_EARLY = 12 * 60 * Minutes.ONE;
    private static final long MOST_LATE = 48 * 60 * Minutes.ONE;

    @Override
    public Flight updated(Day day) {
        if (arrival == null && departure == null) {
            throw new BadInputException("departure", "Give the expected arrival, the expected departure or both.");
        }
        Flight arriving = expecting(Named.flight(day, flight), Flight.Side.ARRIVAL, arrival);
        return expecting(arriving, Flight.Side.DEPARTURE, departure);
    }

    private static Flight expecting(Flight known, Flight.Side side, @Nullable Long time) {
        if (time == null) {
            return known;
        }
        Flight.Movement movement = known.movement(side);
        if (movement == null) {
            throw new BadInputException(Keyword.of(side), known.id() + " has no " + Keyword.of(side) + " on this day.");
        }
        if (time < Math.max(0, movement.scheduled() - MOST_EARLY) || time > movement.scheduled() + MOST_LATE) {
            throw new BadInputException(
                    Keyword.of(side),
                    "Give a time on the day, from 12 hours before the scheduled one to 48 hours after it.");
        }
        return known.expecting(side, time);
    }

    /** Whatever the clock suggests, nobody has begun on an aircraft that is not in yet. */
    @Override
    public Situation correcting(Situation situation, Draft draft, Set<String> marked) {
        if (arrival == null || arrival < situation.now()) {
            return situation;
        }
        Set<String> begun = new HashSet<>(situation.begun());
        draft.day().tasksOf(flight).stream()
                .map(Visit::id)
                .filter(task -> !marked.contains(task))
                .forEach(begun::remove);
        return new Situation(situation.now(), begun);
    }

    @Override
    public String title(Day day) {
        List<String> times = new ArrayList<>();
        if (arrival != null) {
            times.add("arrives " + day.clock().show(arrival));
        }
        if (departure != null) {
            times.add("departs " + day.clock().show(departure));
        }
        return flight + " now " + String.join(" and ", times);
    }
}
