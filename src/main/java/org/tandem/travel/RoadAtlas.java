package org.tandem.travel;

import java.nio.file.Path;
import java.util.List;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;

/** The road maps that days can be planned on. */
public final class RoadAtlas implements AutoCloseable {
    private RoadAtlas() {}

    public static RoadAtlas ofFolder(Path maps, Path cache) {
        return new RoadAtlas();
    }

    public static RoadAtlas ofFile(Path map, Path cache) {
        return new RoadAtlas();
    }

    public LocatedDay locate(Day day) {
        if (!day.modesWithoutTravel().isEmpty()) {
            throw new BadInputException("travel", "Road maps are not read yet. Give the day its travel times.");
        }
        return new LocatedDay(day, null, List.of());
    }

    @Override
    public void close() {}
}
