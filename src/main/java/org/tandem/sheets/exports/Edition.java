package org.tandem.sheets.exports;

import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Plan;
import org.tandem.travel.RoadMap;

/**
 * One revision of a day, with all that its exports need.
 *
 * @param file the day as its file has it
 * @param located the day with its positions and travel times
 * @param plan null until the day is solved
 * @param map null if no road map covers the day
 */
public record Edition(
        UUID id,
        int revision,
        Instant changedAt,
        Day file,
        Day located,
        @Nullable Plan plan,
        @Nullable RoadMap map) {
    Plan requirePlan() {
        if (plan == null) {
            throw new IllegalStateException("The day has no plan to export");
        }
        return plan;
    }

    String title(String content) {
        return file.name() + " " + Objects.toString(file.clock().date(), "") + " " + content;
    }
}
