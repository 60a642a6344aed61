package org.tandem.ui.drawing;

import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Stop;
import org.tandem.day.Visit;

/**
 * A stretch of a worker's row.
 *
 * @param kind visit, travel, wait or break
 * @param late the minutes by which a visit starts after its last window, if it does
 * @param progress begun, started, overrunning or done for work that has begun, and due for work that should have
 */
record Segment(
        String kind,
        double start,
        double end,
        @Nullable Integer visit,
        @Nullable Integer seat,
        @Nullable Double late,
        @Nullable String progress) {
    static Segment of(String kind, long start, long end) {
        return new Segment(kind, TimeSpan.minutes(start), TimeSpan.minutes(end), null, null, null, null);
    }

    static Segment of(Day day, Stop.Call call, @Nullable String progress) {
        Visit visit = day.visits().byId(call.visit());
        return new Segment(
                "visit",
                TimeSpan.minutes(call.start()),
                TimeSpan.minutes(call.start() + visit.duration()),
                day.visits().positionOf(call.visit()),
                call.seat(),
                call.start() > visit.due() ? Minutes.of(call.start() - visit.due()) : null,
                progress);
    }
}
