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
 */
record Segment(
        String kind,
        double start,
        double end,
        @Nullable Integer visit,
        @Nullable Double late) {
    static Segment of(String kind, long start, long end) {
        return new Segment(kind, TimeSpan.minutes(start), TimeSpan.minutes(end), null, null);
    }

    static Segment of(Day day, Stop.Call call) {
        Visit visit = day.visits().byId(call.visit());
        return new Segment(
                "visit",
                TimeSpan.minutes(call.start()),
                TimeSpan.minutes(call.start() + visit.duration()),
                day.visits().positionOf(call.visit()),
                call.start() > visit.due() ? Minutes.of(call.start() - visit.due()) : null);
    }
}
