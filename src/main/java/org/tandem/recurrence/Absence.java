package org.tandem.recurrence;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A pause in all of a client's visits or all of a worker's shifts, such as a hospital stay or leave.
 *
 * @param who the client's name or the worker's id
 * @param until the last date away; null while nobody knows it
 * @param reason may be empty
 */
public record Absence(
        Party party, String who, LocalDate from, @Nullable LocalDate until, String reason) {

    /** The names are stored, so they never change. */
    public enum Party {
        CLIENT,
        WORKER
    }

    public boolean covers(LocalDate date) {
        return !date.isBefore(from) && (until == null || !date.isAfter(until));
    }

    public boolean concerns(Party other, @Nullable String name) {
        return party == other && who.equals(name);
    }

    public Absence of(String other) {
        return new Absence(party, other, from, until, reason);
    }
}
