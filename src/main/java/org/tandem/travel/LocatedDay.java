package org.tandem.travel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Mistake;

/**
 * A day that is ready to plan.
 *
 * @param day with positions for its addresses, and travel times for every mode in use
 * @param map null when the day brought all its travel times and no map covers its places
 * @param warnings doubtful places that do not stop the rest from being planned
 */
public record LocatedDay(Day day, @Nullable RoadMap map, List<Mistake> warnings) {
    public LocatedDay {
        warnings = List.copyOf(warnings);
    }
}
