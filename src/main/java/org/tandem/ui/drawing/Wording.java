package org.tandem.ui.drawing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.tandem.advice.FlightRisk;
import org.tandem.day.DayClock;
import org.tandem.day.Flight;
import org.tandem.day.Kind;
import org.tandem.day.Minutes;
import org.tandem.day.Worker;

/** Amounts and times as the board spells them. */
public final class Wording {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.ENGLISH);
    private static final long DAY = 24 * 60;

    private Wording() {}

    /** "45 min", "2 h" or "2 h 05". */
    public static String duration(long millis) {
        long minutes = Math.round(Minutes.of(millis));
        if (minutes == 0 && millis > 0) {
            return "under 1 min";
        }
        if (minutes < 60) {
            return minutes + " min";
        }
        return minutes % 60 == 0
                ? minutes / 60 + " h"
                : String.format(Locale.ROOT, "%d h %02d", minutes / 60, minutes % 60);
    }

    public static String date(LocalDate date) {
        return DATE.format(date);
    }

    /** "1 warning" or "3 warnings". */
    public static String counted(int count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }

    /** "150 visits" or "1 task". */
    public static String visits(Kind kind, int count) {
        return count + " " + kind.visits(count);
    }

    /** "15 carers" or "1 team". */
    public static String workers(Kind kind, int count) {
        return count + " " + kind.workers(count);
    }

    /** "07:30–08:30", "at 07:30", "from 07:30" or "23:00–01:00 (+1 day)". */
    public static String span(DayClock clock, long from, long to) {
        if (to >= Minutes.NEVER) {
            return "from " + time(clock, from);
        }
        return from == to ? "at " + time(clock, from) : clock.show(from) + "–" + time(clock, to);
    }

    static String time(DayClock clock, long time) {
        int days = (int) (clock.wallMinuteAt(time) / DAY);
        return clock.show(time) + (days > 0 ? " (+" + counted(days, "day") + ")" : "");
    }

    public static String mode(String mode) {
        return Worker.by(mode);
    }

    /** "07:10–08:20", "arrives 22:40" or "departs 06:15", as expected. */
    public static String stay(DayClock clock, Flight flight) {
        long arrival = flight.expected(Flight.Side.ARRIVAL);
        long departure = flight.expected(Flight.Side.DEPARTURE);
        if (!flight.has(Flight.Side.ARRIVAL)) {
            return "departs " + time(clock, departure);
        }
        return flight.has(Flight.Side.DEPARTURE) ? span(clock, arrival, departure) : "arrives " + time(clock, arrival);
    }

    /** "08:20, as scheduled" or "08:45, 25 min late (scheduled 08:20)". */
    public static String movement(DayClock clock, Flight.Movement movement) {
        long delay = movement.delay();
        return time(clock, movement.expected()) + ", "
                + (delay == 0
                        ? "as scheduled"
                        : duration(Math.abs(delay)) + (delay > 0 ? " late" : " early") + " (scheduled "
                                + clock.show(movement.scheduled()) + ")");
    }

    /** Short enough for the head of a flight's row. */
    public static String risk(FlightRisk.Cause cause) {
        return switch (cause) {
            case UNCOVERED -> "No team";
            case SHORT_TURNAROUND -> "Too short";
            case LATE_TASK -> "Late task";
            case STAND_TAKEN -> "Stand taken";
        };
    }

    public static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    public static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }
}
