package org.tandem.demo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Draws smooth lines through a few given spots, as Bézier splines. Lines that share such a spot meet there. */
final class Curves {
    /** The metres between the spots of every line. */
    static final double STEP = 10;

    private static final double FIELD_WIDTH = 170;
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private Curves() {}

    /** A line through spots written as "x y, x y, …". */
    static List<Spot> through(String spots) {
        List<Spot> guides = parse(spots);
        guides.add(0, guides.get(0));
        guides.add(guides.get(guides.size() - 1));
        return spline(guides);
    }

    /** A rounded area through spots written as "x y, x y, …". */
    static Polygon around(String spots) {
        List<Spot> guides = parse(spots);
        guides.addAll(List.copyOf(guides.subList(0, 3)));
        return polygon(spline(guides));
    }

    /** An area with corners at the spots, and edges that step in and out like the boundaries of old fields. */
    static Polygon ragged(String spots, double roughness, Random random) {
        List<Spot> corners = parse(spots);
        List<Spot> outline = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Spot from = corners.get(i);
            Spot to = corners.get((i + 1) % corners.size());
            double sideways = from.headingTo(to) + Math.PI / 2;
            int fields = 1 + (int) (from.distanceTo(to) / FIELD_WIDTH);
            for (int field = 0; field < fields; field++) {
                double offset = random.nextDouble(-roughness, roughness);
                outline.add(from.towards(to, (field + 0.1) / fields).ahead(sideways, offset));
                outline.add(from.towards(to, (field + random.nextDouble(0.6, 1)) / fields)
                        .ahead(sideways, offset));
            }
        }
        outline.add(outline.get(0));
        // Where steps cross at a corner, widening the area leaves one clean outline.
        return (Polygon) polygon(outline).buffer(roughness / 2, 2).getGeometryN(0);
    }

    /** The steps of a straight line, without its start. */
    static List<Spot> straight(Spot from, Spot to) {
        List<Spot> spots = new ArrayList<>();
        int steps = steps(from, to);
        for (int step = 1; step < steps; step++) {
            spots.add(from.towards(to, (double) step / steps));
        }
        spots.add(to);
        return spots;
    }

    static LineString line(List<Spot> spots) {
        return GEOMETRY.createLineString(spots.stream().map(Spot::coordinate).toArray(Coordinate[]::new));
    }

    static Polygon polygon(List<Spot> outline) {
        return GEOMETRY.createPolygon(line(outline).getCoordinates());
    }

    static List<Spot> spots(LineString line) {
        return Arrays.stream(line.getCoordinates())
                .map(coordinate -> new Spot(coordinate.x, coordinate.y))
                .toList();
    }

    /** The first and the last guide only give the ends their direction. */
    private static List<Spot> spline(List<Spot> guides) {
        List<Spot> spots = new ArrayList<>(List.of(guides.get(1)));
        for (int i = 1; i + 2 < guides.size(); i++) {
            Spot before = guides.get(i - 1);
            Spot from = guides.get(i);
            Spot to = guides.get(i + 1);
            Spot after = guides.get(i + 2);
            Spot leaving = from.ahead(before.headingTo(to), from.distanceTo(to) / 3);
            Spot arriving = to.ahead(after.headingTo(from), from.distanceTo(to) / 3);
            int steps = steps(from, to);
            for (int step = 1; step < steps; step++) {
                spots.add(bezier(from, leaving, arriving, to, (double) step / steps));
            }
            spots.add(to);
        }
        return spots;
    }

    private static Spot bezier(Spot a, Spot b, Spot c, Spot d, double share) {
        Spot middle = b.towards(c, share);
        return a.towards(b, share).towards(middle, share).towards(middle.towards(c.towards(d, share), share), share);
    }

    private static int steps(Spot from, Spot to) {
        return (int) Math.round(from.distanceTo(to) / STEP);
    }

    private static List<Spot> parse(String spots) {
        List<Spot> parsed = new ArrayList<>();
        for (String spot : spots.split(",", -1)) {
            String[] xy = spot.strip().split(" ", 2);
            parsed.add(new Spot(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])));
        }
        return parsed;
    }
}
