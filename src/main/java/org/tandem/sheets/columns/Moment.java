package org.tandem.sheets.columns;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tandem.day.DayClock;
import org.tandem.files.WrittenTime;

/**
 * A time in a cell, which may come with a date.
 *
 * @param dates what that date may mean, the usual reading first; empty if there is none
 * @param offset null for the site's own clock
 */
public record Moment(
        WrittenTime time,
        int seconds,
        List<LocalDate> dates,
        @Nullable ZoneOffset offset) {
    /** Shifts run into the next morning, and hardly ever further. */
    private static final int MOST_DAYS_LATER = 2;

    static Moment of(WrittenTime time) {
        return new Moment(time, 0, List.of(), null);
    }

    /** Empty if its date is not the day's, nor one that the day runs into. */
    public Optional<WrittenTime> on(DayClock clock) {
        LocalDate day = clock.date();
        if (dates.isEmpty() || day == null) {
            return Optional.of(withSeconds(time, clock));
        }
        return dates.stream().flatMap(date -> on(date, day, clock).stream()).findFirst();
    }

    private Optional<WrittenTime> on(LocalDate date, LocalDate day, DayClock clock) {
        if (offset != null) {
            Instant instant = date.atStartOfDay()
                    .toInstant(offset)
                    .plusMillis(time.millis())
                    .plusSeconds(seconds);
            long elapsed = clock.elapsedAt(instant);
            boolean near = elapsed >= 0 && Duration.ofMillis(elapsed).toDays() <= MOST_DAYS_LATER;
            return near ? Optional.of(WrittenTime.elapsed(elapsed)) : Optional.empty();
        }
        long later = ChronoUnit.DAYS.between(day, date);
        return later >= 0 && later <= MOST_DAYS_LATER
                ? Optional.of(withSeconds(time.daysLater(later), clock))
                : Optional.empty();
    }

    private WrittenTime withSeconds(WrittenTime minute, DayClock clock) {
        return seconds == 0 ? minute : WrittenTime.elapsed(minute.on(clock) + seconds * 1000L);
    }
}
