package org.tandem.dispatch;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** The time that days under way are held to. Each day reads it in its own zone; tests put another in its place. */
@ApplicationScoped
public class SiteClock {
    /** To the millisecond, as the database keeps it. */
    public Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
