package org.tandem.advice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Flight;

/**
 * A flight that may not be served in time.
 *
 * @param time its expected departure or, if it only arrives, its arrival
 * @param reasons the gravest first; never empty
 */
public record FlightRisk(Flight flight, long time, List<Reason> reasons) {
    /** What puts a flight at risk, the gravest first. */
    public enum Cause {
        /** A task lacks a team. */
        UNCOVERED,
        /** Its stay is too short for its tasks, however many teams there are. */
        SHORT_TURNAROUND,
        /** A task is planned to end after it is due. */
        LATE_TASK,
        /** Another aircraft is expected on its stand. */
        STAND_TAKEN
    }

    /** One cause in a sentence, with the id of the task that it is about, if any. */
    public record Reason(Cause cause, @Nullable String task, String sentence) {}

    public FlightRisk {
        reasons = List.copyOf(reasons);
    }

    public Cause gravest() {
        return reasons.get(0).cause();
    }
}
