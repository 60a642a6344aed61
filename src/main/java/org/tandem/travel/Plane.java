package org.tandem.travel;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.tandem.day.Position;

/** Treats the earth as flat, which it is across a district. For JTS, x is the longitude and y the latitude. */
final class Plane {
    static final double METRES_PER_DEGREE = 111_195;

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private Plane() {}

    static double metres(Position a, Position b) {
        double north = a.lat() - b.lat();
        double east = (a.lon() - b.lon()) * Math.cos(Math.toRadians(a.lat()));
        return METRES_PER_DEGREE * Math.sqrt(north * north + east * east);
    }

    static Envelope box(List<Position> positions) {
        Envelope box = new Envelope();
        positions.forEach(position -> box.expandToInclude(position.lon(), position.lat()));
        return box;
    }

    static Position middle(List<Position> positions) {
        Coordinate centre = box(positions).centre();
        return new Position(centre.y, centre.x);
    }

    static Coordinate[] coordinates(List<Position> positions) {
        return positions.stream()
                .map(position -> new Coordinate(position.lon(), position.lat()))
                .toArray(Coordinate[]::new);
    }

    static List<Position> positions(Coordinate[] coordinates) {
        return Arrays.stream(coordinates)
                .map(coordinate -> new Position(coordinate.y, coordinate.x))
                .toList();
    }

    static LineString line(Coordinate[] coordinates) {
        return GEOMETRY.createLineString(coordinates);
    }
}
