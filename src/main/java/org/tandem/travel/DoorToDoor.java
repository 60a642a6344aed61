package org.tandem.travel;

import com.graphhopper.storage.index.Snap;
import java.util.List;
import org.tandem.day.Minutes;
import org.tandem.day.Position;
import org.tandem.day.TravelTimes;

/**
 * The legs between doors by one mode: a walk to the nearest road, the quickest route, and a walk to the other door.
 *
 * @param walks the metres from each door to its road; infinite when no road is in range
 */
record DoorToDoor(TravelTimes times, List<Double> walks) {
    /** Beyond this a straight line says too little about what is in the way, and the door counts as unreachable. */
    static final double LONGEST_WALK_METRES = 400;

    private static final double WALKING_METRES_PER_SECOND = 5 / 3.6;
    private static final long STEP_MILLIS = Minutes.ONE / 10;

    /** Changes whenever the same graph would give other legs. */
    static final String RULES = "1 " + LONGEST_WALK_METRES + " " + WALKING_METRES_PER_SECOND + " " + STEP_MILLIS;

    static DoorToDoor compute(RoadGraph graph, String mode, List<Position> doors) {
        List<Snap> snaps = doors.stream().map(door -> graph.snap(mode, door)).toList();
        List<Double> walks = snaps.stream().map(DoorToDoor::walk).toList();
        double[] walkSeconds = walks.stream().mapToDouble(DoorToDoor::seconds).toArray();
        ManyToMany roads = new ManyToMany(graph.hierarchy(mode), snaps);
        int[][] millis = new int[doors.size()][doors.size()];
        for (int from = 0; from < doors.size(); from++) {
            double[] onRoad = roads.secondsFrom(from);
            for (int to = 0; to < doors.size(); to++) {
                double seconds = walkSeconds[from] + onRoad[to] + walkSeconds[to];
                boolean sameDoor = Double.isFinite(seconds) && doors.get(from).equals(doors.get(to));
                millis[from][to] = sameDoor ? 0 : roundUp(seconds);
            }
        }
        return new DoorToDoor(TravelTimes.of(doors.size(), (from, to) -> millis[from][to]), walks);
    }

    static boolean isWithinWalk(Snap snap) {
        return walk(snap) <= LONGEST_WALK_METRES;
    }

    private static double walk(Snap snap) {
        return snap.isValid() ? snap.getQueryDistance() : Double.POSITIVE_INFINITY;
    }

    private static double seconds(double walk) {
        return walk <= LONGEST_WALK_METRES ? walk / WALKING_METRES_PER_SECOND : Double.POSITIVE_INFINITY;
    }

    private static int roundUp(double seconds) {
        double millis = Math.ceil(seconds * 1000 / STEP_MILLIS) * STEP_MILLIS;
        return millis <= Integer.MAX_VALUE ? (int) millis : TravelTimes.NO_WAY;
    }
}
