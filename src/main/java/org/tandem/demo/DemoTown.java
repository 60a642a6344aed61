package org.tandem.demo;

import java.nio.file.Path;
import java.time.LocalDate;
import org.tandem.day.Day;

/** The fictional town that the demo plays in. */
public final class DemoTown {
    /** The name of the town's map in the maps folder. */
    public static final String MAP_FILE = "demo-town.osm.pbf";

    private DemoTown() {}

    public static void writeMap(Path file) {
        throw new UnsupportedOperationException("The town is not generated yet");
    }

    public static Day day(LocalDate date) {
        throw new UnsupportedOperationException("The town is not generated yet");
    }
}
