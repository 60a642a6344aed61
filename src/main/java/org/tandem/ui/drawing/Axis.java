package org.tandem.ui.drawing;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Minutes;
import org.tandem.day.Visit;
import org.tandem.day.Window;

/**
 * The Gantt's time axis. It runs in elapsed time, so equal lengths are equal durations, and its ticks carry the site's
 * wall clock, so the browser needs no time zone.
 *
 * @param midnight in milliseconds since the epoch; null on a day without a date
 */
record Axis(double start, double end, @Nullable Long midnight, List<Tick> ticks) {
    private static final long HOUR = 60 * Minutes.ONE;
    private static final long QUARTER = HOUR / 4;
    /** A week of quarters. A longer axis gets coarser ticks. */
    private static final long MOST_TICKS = 7 * 24 * 4;

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

    record Tick(
            double at,
            long wallMinute,
            String label,
            @Nullable String note) {}

    /** Whole hours around the shifts and all else that is shown. */
    static Axis of(Day day, List<TimeSpan> shown) {
        List<TimeSpan> spans = new ArrayList<>(shown);
        day.workers().forEach(worker -> spans.add(TimeSpan.of(worker.shiftStart(), worker.shiftEnd())));
        if (day.workers().stream().anyMatch(worker -> worker.shiftEnd() >= Minutes.NEVER)) {
            // The visits stand in for the missing end, so that the axis holds still while a plan improves.
            day.visits().forEach(visit -> spans.add(latest(visit)));
        }
        double first = spans.stream().mapToDouble(TimeSpan::from).min().orElse(0);
        double last = spans.stream()
                .mapToDouble(span -> Objects.requireNonNullElse(span.to(), span.from()))
                .max()
                .orElse(0);
        long start = (long) Math.floor(first / 60) * HOUR;
        long end = Math.max((long) Math.ceil(last / 60) * HOUR, start + HOUR);
        return between(day.clock(), start, end);
    }

    static Axis between(DayClock clock, long start, long end) {
        long step = QUARTER;
        while ((end - start) / step > MOST_TICKS) {
            step *= 2;
        }
        List<Tick> ticks = new ArrayList<>();
        for (long time = start; time <= end; time += step) {
            String note = time < end ? note(clock, time, step) : null;
            ticks.add(new Tick(Minutes.of(time), clock.wallMinuteAt(time), clock.show(time), note));
        }
        Long midnight =
                clock.date() == null ? null : clock.dateTimeAt(0).toInstant().toEpochMilli();
        return new Axis(Minutes.of(start), Minutes.of(end), midnight, ticks);
    }

    private static TimeSpan latest(Visit visit) {
        Window window = visit.windows().get(visit.windows().size() - 1);
        long start = window.latest() >= Minutes.NEVER ? window.earliest() : window.latest();
        return TimeSpan.of(start, start + visit.duration());
    }

    private static @Nullable String note(DayClock clock, long time, long step) {
        ZonedDateTime now = clock.dateTimeAt(time);
        ZonedDateTime before = clock.dateTimeAt(time - step);
        int shift = now.getOffset().getTotalSeconds() - before.getOffset().getTotalSeconds();
        if (shift != 0) {
            return shift > 0 ? "Clocks forward" : "Clocks back";
        }
        if (time <= 0 || now.toLocalDate().equals(before.toLocalDate())) {
            return null;
        }
        return clock.date() == null ? "Day " + (clock.wallMinuteAt(time) / (24 * 60) + 1) : DATE.format(now);
    }
}
