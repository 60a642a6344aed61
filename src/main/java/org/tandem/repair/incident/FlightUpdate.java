package org.tandem.repair.incident;

import java.util.Set;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Flight;
import org.tandem.day.Named;
import org.tandem.day.Situation;

/**
 * News of a flight. It states how things now are, so hearing it twice changes nothing. The flight's tasks move with it,
 * apart from those that have begun.
 */
public sealed interface FlightUpdate extends Incident permits Delay, StandChange, FlightCancellation {
    /** The flight's id. */
    String flight();

    /** The day's flight as the news leaves it. */
    Flight updated(Day day);

    /** The situation without the work that was only assumed to have begun, and that this news rules out. */
    default Situation correcting(Situation situation, Draft draft, Set<String> marked) {
        return situation;
    }

    @Override
    default Draft applyTo(Draft draft, Situation situation) {
        Flight before = Named.flight(draft.day(), flight());
        Flight after = updated(draft.day());
        if (after.equals(before)) {
            return draft;
        }
        if (before.cancelled()) {
            throw new BadInputException("flight", flight() + " is cancelled.");
        }
        return MovedFlight.apply(draft, situation, after);
    }
}
