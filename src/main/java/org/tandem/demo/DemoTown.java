package org.tandem.demo;

import java.nio.file.Path;
import java.time.LocalDate;
import org.tandem.day.Day;
import org.tandem.recurrence.LongTermPlan;

/** The fictional town that the demo plays in. */
public final class DemoTown {
    /** The name of the town's map in the maps folder. */
    public static final String MAP_FILE = "demo-town.osm.pbf";

    private DemoTown() {}

    /** Writes the town's map in one step, unless the file already holds it. */
    public static void writeMap(Path file) {
        MapFiles.write(file, TownMap.of(Generated.TOWN));
    }

    /** A day of home care at the town's addresses. It gets its positions and travel times from the map. */
    public static Day day(LocalDate date) {
        return new DemoDay(Generated.TOWN, date).compose();
    }

    /** The same day with some clients away and some carers off, by the luck of its date. */
    public static Day variedDay(LocalDate date) {
        return Variation.of(day(date), date);
    }

    /** The weeks of the same town, with a hospital stay and a holiday just after the date. */
    public static LongTermPlan longTermPlan(LocalDate today) {
        return DemoWeeks.of(day(today), today);
    }

    /** Defers generating the town until it is asked for. */
    private static final class Generated {
        static final Town TOWN = Town.generate();
    }
}
