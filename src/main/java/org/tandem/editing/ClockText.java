package org.tandem.editing;

import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandem.day.DayClock;
import org.tandem.day.Minutes;
import org.tandem.files.ClockReading;

/**
 * Times of day as people type and read them at the site: 7:30, 730, 7.30, or 06:00 +1 on the next morning. Whatever is
 * shown reads back as the same millisecond, so seconds appear where there are any, and the second of two equal times
 * on the night that the clocks go back is followed by "again".
 */
public record ClockText(DayClock clock) {
    private static final int MINUTES_A_DAY = 24 * 60;

    /** Day files count on into the next day. A larger number is more likely a slip than a time. */
    private static final int LAST_HOUR = 47;

    private static final Pattern TIME =
            Pattern.compile("(?<clock>[^+-]{1,30}?)(?<again>again *)?(?<days>[+-]\\d{1,3})?");

    /** Empty for a time that stands for "no limit". */
    public String show(long time) {
        if (Minutes.isNever(time)) {
            return "";
        }
        ZonedDateTime moment = clock.dateTimeAt(time);
        long millis = moment.getSecond() * 1000L + moment.getNano() / 1_000_000;
        long days = Math.floorDiv(clock.wallMinuteAt(time - millis), MINUTES_A_DAY);
        StringBuilder text = new StringBuilder(clock.show(time - millis));
        if (millis > 0) {
            text.append(millis < 10_000 ? ":0" : ":").append(AmountText.number(millis / 1000.0));
        }
        if (!moment.equals(moment.withEarlierOffsetAtOverlap())) {
            text.append(" again");
        }
        if (days != 0) {
            text.append(days > 0 ? " +" : " ").append(days);
        }
        return text.toString();
    }

    public Optional<Long> read(String text) {
        return read(text, 0);
    }

    /** On the next day if that is nearer to the given time, so that 00:30 typed at 23:50 means in forty minutes. */
    public Optional<Long> readNear(String text, long near) {
        return read(text).map(time -> {
            boolean meansNextDay = clock.wallMinuteAt(near) - clock.wallMinuteAt(time) > MINUTES_A_DAY * 2 / 3;
            return meansNextDay ? read(text, 1).orElse(time) : time;
        });
    }

    /** On a later day, unless the text names its day itself. */
    Optional<Long> read(String text, int daysLater) {
        Matcher parts = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        return ClockReading.of(parts.group("clock"))
                .filter(reading -> reading.hour() <= LAST_HOUR)
                .map(reading -> {
                    String named = parts.group("days");
                    long days = named != null ? Integer.parseInt(named) : reading.hour() < 24 ? daysLater : 0;
                    long time = clock.elapsedAtWallMinute(days * MINUTES_A_DAY + reading.wallMinute());
                    return (parts.group("again") == null ? time : secondTime(time)) + reading.millis();
                });
    }

    private long secondTime(long time) {
        return clock.elapsedAt(clock.dateTimeAt(time).withLaterOffsetAtOverlap().toInstant());
    }
}
