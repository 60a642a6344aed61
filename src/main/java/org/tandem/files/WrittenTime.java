package org.tandem.files;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tandem.day.DayClock;
import org.tandem.day.Minutes;
import org.tandem.day.Window;

/**
 * A time as a file gives it, before it is known which day it belongs to. Day files and spreadsheets share these rules.
 *
 * @param millis since midnight
 * @param onTheClock whether the wall clock shows it, in whole minutes. Otherwise it is time elapsed, which never moves
 *     to the next day
 */
public record WrittenTime(long millis, boolean onTheClock) {
    private static final int MINUTES_A_DAY = 24 * 60;

    public static WrittenTime wallMinute(long minute) {
        return new WrittenTime(minute * Minutes.ONE, true);
    }

    public static WrittenTime elapsed(long millis) {
        return new WrittenTime(millis, false);
    }

    /** On the clock where that means this very time, which it does not within a minute or in a repeated hour. */
    public static WrittenTime of(long time, DayClock clock) {
        long minute = clock.wallMinuteAt(time);
        return minute < 100 * 60 && clock.elapsedAtWallMinute(minute) == time ? wallMinute(minute) : elapsed(time);
    }

    public long on(DayClock clock) {
        return onTheClock ? clock.elapsedAtWallMinute(millis / Minutes.ONE) : millis;
    }

    /** For a flight's expected time: one that is over twelve hours before the scheduled one is on the next day. */
    public long near(DayClock clock, long scheduled) {
        return scheduled - on(clock) > MINUTES_A_DAY / 2 * Minutes.ONE
                ? daysLater(1).on(clock)
                : on(clock);
    }

    public WrittenTime daysLater(long days) {
        return onTheClock ? wallMinute(millis / Minutes.ONE + days * MINUTES_A_DAY) : this;
    }

    /**
     * From one time to the other. An open start is midnight, and an end before the start is on the next day. Empty if
     * the end is before the start even so.
     */
    public static Optional<Window> span(DayClock clock, @Nullable WrittenTime from, @Nullable WrittenTime to) {
        long start = from == null ? 0 : from.on(clock);
        if (to == null) {
            return Optional.of(new Window(start, Minutes.NEVER));
        }
        long end = to.on(clock) < start ? to.daysLater(1).on(clock) : to.on(clock);
        return end < start ? Optional.empty() : Optional.of(new Window(start, end));
    }

    /** As {@link #span}, but a span that is over before the shift starts is on the next day. */
    public static Optional<Window> spanInShift(
            DayClock clock, @Nullable WrittenTime from, @Nullable WrittenTime to, long shiftStart) {
        Optional<Window> span = span(clock, from, to);
        if (to == null || span.isEmpty() || span.get().latest() >= shiftStart) {
            return span;
        }
        return span(clock, from == null ? null : from.daysLater(1), to.daysLater(1));
    }
}
