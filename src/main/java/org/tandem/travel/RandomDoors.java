package org.tandem.travel;

import com.graphhopper.storage.Graph;
import com.graphhopper.storage.NodeAccess;
import com.graphhopper.storage.index.Snap;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.tandem.day.BadInputException;
import org.tandem.day.Position;

/** Scatters points where people live: near junctions, so that towns get more than mountains. */
final class RandomDoors {
    private static final double SCATTER_DEGREES = 0.001;
    private static final int TRIES_PER_DOOR = 100;

    private RandomDoors() {}

    static List<Position> near(RoadGraph graph, String mode, int count, Random random) {
        Graph roads = graph.hierarchy(mode).getBaseGraph();
        NodeAccess junctions = roads.getNodeAccess();
        List<Position> doors = new ArrayList<>();
        for (long tries = 0; doors.size() < count; tries++) {
            if (tries > (long) count * TRIES_PER_DOOR) {
                throw new BadInputException("map", "It has too few roads for the mode \"" + mode + "\".");
            }
            int junction = random.nextInt(roads.getNodes());
            Position door = new Position(
                    junctions.getLat(junction) + random.nextDouble(-SCATTER_DEGREES, SCATTER_DEGREES),
                    junctions.getLon(junction) + random.nextDouble(-SCATTER_DEGREES, SCATTER_DEGREES));
            Snap snap = graph.snap(mode, door);
            // GraphHopper's router refuses any point outside the box around its roads.
            if (roads.getBounds().contains(door.lat(), door.lon()) && DoorToDoor.isWithinWalk(snap)) {
                doors.add(door);
            }
        }
        return doors;
    }
}
