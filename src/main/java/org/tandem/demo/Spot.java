package org.tandem.demo;

import org.locationtech.jts.geom.Coordinate;

/**
 * A point of the town, in metres east and north of its market square. Headings are radians, anticlockwise from east.
 * StrictMath makes the town the same on every machine.
 */
record Spot(double x, double y) {
    static final Spot MARKET = new Spot(0, 0);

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
}
