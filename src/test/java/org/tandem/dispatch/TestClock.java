package org.tandem.dispatch;

import io.quarkus.test.Mock;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;

/** The real time, until a test sets another. The tests share it, so whoever sets it resets it. */
@Mock
@ApplicationScoped
public class TestClock extends SiteClock {
    private volatile Instant set;

    /** To a time on 1 March 2027 in Copenhagen, where the sample days are. */
    public void set(String time) {
        set = LocalDate.of(2027, 3, 1)
                .atTime(LocalTime.parse(time))
                .atZone(ZoneId.of("Europe/Copenhagen"))
                .toInstant();
    }

    public void set(Instant time) {
        set = time;
    }

    public void reset() {
        set = null;
    }

    @Override
    public Instant now() {
        return set == null ? super.now() : set;
    }
}
