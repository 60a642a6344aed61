package org.tandem.files;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandem.day.DayClock;
import org.tandem.day.Minutes;
import org.tandem.day.Window;

/** Reads times of day and durations, and decides which day a time after midnight belongs to. */
final class Times {
    /** Far beyond any working day, and far below where milliseconds overflow. */
    static final double MOST_MINUTES = 1_000_000;

    private static final Pattern WALL_CLOCK = Pattern.compile("(\\d{1,3}):([0-5]\\d)");
    private static final int MINUTES_A_DAY = 24 * 60;

    private final DayClock clock;

    Times(DayClock clock) {
        this.clock = clock;
    }

    static Optional<Long> duration(Field field) {
        return field.number(0, MOST_MINUTES).map(Minutes::toMillis);
    }

    static Optional<Long> signedDuration(Field field) {
        return field.number(-MOST_MINUTES, MOST_MINUTES).map(Minutes::toMillis);
    }

    /** A start in a plan, which chains of dependencies can put far beyond any time in its day. */
    static Optional<Long> elapsed(Field field) {
        return field.number(-1000 * MOST_MINUTES, 1000 * MOST_MINUTES).map(Minutes::toMillis);
    }

    Optional<Long> time(Field field) {
        return time(field, 0);
    }

    /** From one field to the other. An open start is midnight, and an end before the start is on the next day. */
    Optional<Window> span(Field from, Field to) {
        return span(from, to, 0);
    }

    /** As {@link #span}, but a span that is over before the shift starts is on the next day. */
    Optional<Window> spanInShift(Field from, Field to, long shiftStart) {
        return span(from, to).flatMap(span -> span.latest() < shiftStart ? span(from, to, 1) : Optional.of(span));
    }

    private Optional<Window> span(Field from, Field to, int daysLater) {
        Optional<Long> start = from.isPresent() ? time(from, daysLater) : Optional.of(0L);
        Optional<Long> end = to.isPresent() ? time(to, daysLater) : Optional.of(Minutes.NEVER);
        if (start.isEmpty() || end.isEmpty()) {
            return Optional.empty();
        }
        long last = end.get() < start.get() ? time(to, daysLater + 1).orElseThrow() : end.get();
        if (last < start.get()) {
            String cure =
                    to.isNumber() ? " A number counts from the day's midnight, so the next day starts at 1440." : "";
            to.complain("This is before " + Spelling.quote(from.name()) + "." + cure);
            return Optional.empty();
        }
        return Optional.of(new Window(start.get(), last));
    }

    private Optional<Long> time(Field field, int daysLater) {
        if (field.isNumber()) {
            return duration(field);
        }
        Matcher wall =
                WALL_CLOCK.matcher(field.isText() ? field.text().orElseThrow().strip() : "");
        if (!wall.matches()) {
            field.expected("a time such as \"07:30\", or a number of minutes since midnight");
            return Optional.empty();
        }
        long minute = Long.parseLong(wall.group(1)) * 60 + Long.parseLong(wall.group(2));
        return Optional.of(clock.elapsedAtWallMinute(minute + (long) daysLater * MINUTES_A_DAY));
    }
}
