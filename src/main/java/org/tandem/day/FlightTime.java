package org.tandem.day;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time that moves with a flight, spelt as in "arrival+5" or "departure-10".
 *
 * @param offset milliseconds after that side's expected time; negative before it
 */
public record FlightTime(Flight.Side side, long offset) {
    /** Completes "Expected …". */
    public static final String EXPECTED =
            "minutes from the arrival or the departure, such as arrival+5 or departure-10";

    private static final Pattern SPELLING =
            Pattern.compile("(arrival|departure) *(?:([-+]) *(\\d{1,4}(?:\\.\\d{1,6})?))?");

    public static FlightTime arrival(int minutes) {
        return new FlightTime(Flight.Side.ARRIVAL, minutes * Minutes.ONE);
    }

    public static FlightTime departure(int minutes) {
        return new FlightTime(Flight.Side.DEPARTURE, minutes * Minutes.ONE);
    }

    public static Optional<FlightTime> parse(String text) {
        Matcher parts = SPELLING.matcher(text.strip().toLowerCase(Locale.ROOT).replace('−', '-'));
        if (!parts.matches()) {
            return Optional.empty();
        }
        double minutes = parts.group(2) == null ? 0 : Double.parseDouble(parts.group(2) + parts.group(3));
        return Optional.of(new FlightTime(
                Flight.Side.valueOf(parts.group(1).toUpperCase(Locale.ROOT)), Minutes.toMillis(minutes)));
    }

    public long on(Flight flight) {
        return flight.expected(side) + offset;
    }

    public String spell() {
        String sign = offset > 0 ? "+" : "";
        return side.name().toLowerCase(Locale.ROOT) + (offset == 0 ? "" : sign + Minutes.text(offset));
    }
}
