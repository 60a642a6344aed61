package org.tandem.dispatch;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Mistake;
import org.tandem.day.Plan;
import org.tandem.store.DaySummary;
import org.tandem.travel.RoadMap;

/**
 * All that a board shows of one revision.
 *
 * @param day with the positions and travel times that it got when it was uploaded
 * @param map null when no road map now covers the day
 * @param plan null until the day is first solved
 * @param warnings what was doubtful about the upload
 */
public record OpenDay(
        DaySummary summary,
        Day day,
        @Nullable RoadMap map,
        @Nullable Plan plan,
        List<Mistake> warnings) {

    public UUID id() {
        return summary.id();
    }

    public int revision() {
        return summary.revision();
    }
}
