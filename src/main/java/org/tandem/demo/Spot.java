package org.tandem.demo;

import org.locationtech.jts.geom.Coordinate;
import org.tandem.day.Position;

/**
 * A point of the town, in metres east and north of its market square. Headings are radians, anticlockwise from east.
 * StrictMath makes the town the same on every machine.
 */
record Spot(double x, double y) {
    static final Spot MARKET = new Spot(0, 0);

    private static final double METRES_PER_DEGREE = 111_195;

    double distanceTo(Spot other) {
        double east = other.x - x;
        double north = other.y - y;
        return Math.sqrt(east * east + north * north);
    }

    double headingTo(Spot other) {
        return StrictMath.atan2(other.y - y, other.x - x);
    }

    Spot ahead(double heading, double metres) {
        return new Spot(x + metres * StrictMath.cos(heading), y + metres * StrictMath.sin(heading));
    }

    Spot towards(Spot other, double share) {
        return new Spot(x + share * (other.x - x), y + share * (other.y - y));
    }

    Coordinate coordinate() {
        return new Coordinate(x, y);
    }

    /** Where it is on the earth, if its metres count from the origin. */
    Position from(Position origin) {
        double squeeze = StrictMath.cos(Math.toRadians(origin.lat()));
        return new Position(origin.lat() + y / METRES_PER_DEGREE, origin.lon() + x / METRES_PER_DEGREE / squeeze);
    }
}
