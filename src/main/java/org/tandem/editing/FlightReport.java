package org.tandem.editing;

import java.util.Optional;
import java.util.regex.Pattern;
import org.tandem.airport.Turnaround;
import org.tandem.day.Day;
import org.tandem.day.Flight;
import org.tandem.day.Minutes;

/** Reads the news of a flight as a dispatcher types it. Each method throws the mistakes of what it reads. */
public final class FlightReport {
    public static final Field<String> FLIGHT = new Field<>("flight");
    public static final Field<String> ARRIVAL = new Field<>("arrival");
    public static final Field<String> DEPARTURE = new Field<>("departure");
    public static final Field<String> STAND = new Field<>("stand");

    /** Minutes against the timetable. A bare 25 is a delay, and not one o'clock on the next morning. */
    private static final Pattern OFFSET = Pattern.compile("[+-].*|\\d{1,2}|.*(h|min)( +\\d+)?");

    /** A bare 130 that is this much early was meant as minutes, and not as half past one. */
    private static final long MOST_EARLY = 120 * Minutes.ONE;

    /** A departure is suggested at the next such mark, which leaves its tasks a little play. */
    private static final long STEP = 5 * Minutes.ONE;

    private final Day day;
    private final Entries entries;
    private final Typed form;

    public FlightReport(Day day, Entries entries) {
        this.day = day;
        this.entries = entries;
        this.form = Typed.form(day.clock());
    }

    public static Field<String> fieldOf(Flight.Side side) {
        return side == Flight.Side.ARRIVAL ? ARRIVAL : DEPARTURE;
    }

    public Flight flight() {
        String id = entries.get(FLIGHT);
        form.at(FLIGHT).holds(day.flights().has(id), "Choose a flight.");
        form.refuseIfWrong();
        return day.flights().byId(id);
    }

    /** The flight at the times typed. A blank one stays as it is expected. */
    public Flight delayed() {
        Flight flight = flight();
        for (Flight.Side side : Flight.Side.values()) {
            Flight.Movement movement = flight.movement(side);
            String text = entries.get(fieldOf(side)).strip().replace('−', '-');
            if (movement != null && !text.isEmpty()) {
                flight = flight.expecting(
                        side,
                        time(form.at(fieldOf(side)), text, movement.scheduled()).orElse(movement.expected()));
            }
        }
        form.refuseIfWrong();
        return flight;
    }

    /** The departure that leaves the tasks their time after the arrival typed, if the expected one does not. */
    public Optional<Long> knockOn() {
        Flight late = new FlightReport(day, entries.with(DEPARTURE, "")).delayed();
        Turnaround known = Turnaround.of(day, flight());
        long lacking = new Turnaround(late, known.tasks(), known.order()).shortfall();
        return late.has(Flight.Side.DEPARTURE) && lacking > known.shortfall()
                ? Optional.of(((late.expected(Flight.Side.DEPARTURE) + lacking) / STEP + 1) * STEP)
                : Optional.empty();
    }

    /** The id of the stand typed. */
    public String stand() {
        Flight flight = flight();
        Optional<String> stand = Stands.named(form.at(STAND), day, entries.get(STAND));
        form.at(STAND).holds(!stand.equals(Optional.of(flight.stand())), "It is on this stand already.");
        form.refuseIfWrong();
        return stand.orElseThrow();
    }

    private static Optional<Long> time(Typed field, String text, long scheduled) {
        if (OFFSET.matcher(text).matches() && AmountText.readLength(text).isPresent()) {
            return field.signedLength(text).map(offset -> scheduled + offset);
        }
        boolean bare = text.chars().allMatch(Character::isDigit);
        return field.timeNear(text, scheduled)
                .filter(time -> field.holds(
                        !bare || time >= scheduled - MOST_EARLY,
                        "For a delay of " + text + " min, type +" + text + ". For a time, type it with a colon."));
    }
}
