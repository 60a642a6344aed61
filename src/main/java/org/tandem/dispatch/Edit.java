package org.tandem.dispatch;

import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Schedule;

/**
 * A change to an open day, as its author wants it.
 *
 * @param description a few words for the history, which also read well after "Undo:"
 * @param day its travel times are ignored, and a place with an address but no position is looked up
 * @param schedule null to keep as much of the present plan as still fits
 */
public record Edit(String description, Day day, @Nullable Schedule schedule) {
    public static Edit of(String description, Day day) {
        return new Edit(description, day, null);
    }

    public static Edit of(String description, Draft draft) {
        return new Edit(description, draft.day(), draft.schedule());
    }
}
