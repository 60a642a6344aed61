package org.tandem.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** The time as the database keeps it, so that a value is the same before and after it is stored. */
final class Now {
    private Now() {}

    static Instant instant() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
