package org.tandem.repair.incident;

import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Situation;

/** Something that calls for a repair. One that does not fit its day is refused as bad input. */
public sealed interface Incident permits OffSick, Overrun, UrgentVisit, Cancellation, MakeRoom, Mend, FlightUpdate {

    /** The day as the incident leaves it, with the schedule that is now to be mended. */
    Draft applyTo(Draft draft, Situation situation);

    /** The draft's day with what the incident demands of its own repair. None of that is kept afterwards. */
    default Day demandsOn(Draft draft) {
        return draft.day();
    }

    /** A few words for the history, such as "Anna off sick from 10:00", given the day before the incident. */
    String title(Day day);
}
