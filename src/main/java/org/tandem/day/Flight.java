package org.tandem.day;

import java.util.Locale;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One aircraft's stay on a stand: its arrival, its departure, or both. No rule looks at it. Its tasks are visits, whose
 * windows are moved when it moves.
 *
 * @param id the flight's number, such as "XA101"
 * @param aircraft its type's code, such as "A320"
 * @param stand the id of a place
 */
public record Flight(
        String id,
        @Nullable String airline,
        String aircraft,
        String stand,
        @Nullable Movement arrival,
        @Nullable Movement departure,
        boolean cancelled)
        implements Identified {
    /** An airline's two-character IATA code or its three-letter ICAO code, and then a number. */
    private static final Pattern NUMBER = Pattern.compile("([A-Z]{3}|[A-Z][A-Z\\d]|\\d[A-Z]) ?\\d{1,4}[A-Z]?");

    /** The two ends of a stay. */
    public enum Side {
        ARRIVAL,
        DEPARTURE
    }

    /** When the aircraft comes on or goes off its stand: by the timetable, and by the latest word. */
    public record Movement(long scheduled, long expected) {
        public static Movement onTime(long scheduled) {
            return new Movement(scheduled, scheduled);
        }

        /** Negative if it is early. */
        public long delay() {
            return expected - scheduled;
        }
    }

    public Flight {
        if (arrival == null && departure == null) {
            throw new IllegalArgumentException("The flight " + id + " neither arrives nor departs");
        }
    }

    /** The airline's code that a flight's number begins with, if it has that form. */
    public static @Nullable String airlineIn(String number) {
        Matcher parts = NUMBER.matcher(number.toUpperCase(Locale.ROOT));
        return parts.matches() ? parts.group(1) : null;
    }

    public @Nullable Movement movement(Side side) {
        return side == Side.ARRIVAL ? arrival : departure;
    }

    public boolean has(Side side) {
        return movement(side) != null;
    }

    /** When that side is expected or, if the flight lacks it, the other. */
    public long expected(Side side) {
        Movement wanted = movement(side);
        return Objects.requireNonNull(wanted != null ? wanted : arrival != null ? arrival : departure)
                .expected();
    }

    /** The flight must have that side. */
    public Flight expecting(Side side, long time) {
        return with(side, new Movement(Objects.requireNonNull(movement(side)).scheduled(), time));
    }

    public Flight with(Side side, @Nullable Movement changed) {
        return side == Side.ARRIVAL
                ? new Flight(id, airline, aircraft, stand, changed, departure, cancelled)
                : new Flight(id, airline, aircraft, stand, arrival, changed, cancelled);
    }

    public Flight withStand(String changed) {
        return new Flight(id, airline, aircraft, changed, arrival, departure, cancelled);
    }

    public Flight withCancelled(boolean changed) {
        return new Flight(id, airline, aircraft, stand, arrival, departure, changed);
    }

    /** With each of its times changed. */
    public Flight retimed(LongUnaryOperator change) {
        UnaryOperator<Movement> moved =
                old -> new Movement(change.applyAsLong(old.scheduled()), change.applyAsLong(old.expected()));
        return new Flight(
                id,
                airline,
                aircraft,
                stand,
                arrival == null ? null : moved.apply(arrival),
                departure == null ? null : moved.apply(departure),
                cancelled);
    }
}
