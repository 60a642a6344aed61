package org.tandem.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Lines the streets with buildings wherever one fits: odd numbers on the left, even ones on the right. */
final class Plots {
    private static final double KERB = 5;
    private static final double SHUFFLE_ON = 4;

    private final Landscape land;
    private final Network network;
    private final Random random;
    private final Quadtree built = new Quadtree();
    private final List<Building> buildings = new ArrayList<>();

    private Plots(Landscape land, Network network, Random random) {
        this.land = land;
        this.network = network;
        this.random = random;
    }

    static List<Building> buildOn(Landscape land, Network network, Random random) {
        Plots plots = new Plots(land, network, random);
        for (Street street : network.streets()) {
            if (!street.isPath()) {
                plots.line(street, 1, Math.PI / 2);
                plots.line(street, 2, -Math.PI / 2);
            }
        }
        return plots.buildings;
    }

    /** The rectangle that stands back from a stretch of street. */
    static List<Spot> outline(Spot from, Spot to, double side, double setback, double depth) {
        double away = from.headingTo(to) + side;
        Spot first = from.ahead(away, setback);
        Spot second = to.ahead(away, setback);
        return List.of(first, second, second.ahead(away, depth), first.ahead(away, depth), first);
    }

    private void line(Street street, int firstNumber, double side) {
        LengthIndexedLine line = new LengthIndexedLine(Curves.line(street.spots()));
        int number = firstNumber;
        double along = 0;
        while (true) {
            Spot from = spotAt(line, along);
            District district = land.districtAt(from);
            District.Plot plot = district.plot;
            double width = vary(plot.width());
            if (along + width > line.getEndIndex()) {
                return;
            }
            double setback = plot.setback() + random.nextDouble(plot.setback() / 6);
            List<Spot> outline = outline(from, spotAt(line, along + width), side, setback, vary(plot.depth()));
            if (claim(outline, Math.min(plot.gap() / 3, KERB))) {
                buildings.add(new Building(street.name(), number, district, outline));
                number += 2;
                along += width + vary(plot.gap()) + random.nextDouble(plot.gap() * plot.gap() / 100);
            } else {
                along += SHUFFLE_ON;
            }
        }
    }

    /** Takes the ground if it is free. */
    private boolean claim(List<Spot> outline, double clearance) {
        if (outline.stream().anyMatch(land::isOpenLand)) {
            return false;
        }
        Polygon shape = Curves.polygon(outline);
        Spot middle = outline.get(0).towards(outline.get(2), 0.5);
        boolean onStreet = network.within(middle.distanceTo(outline.get(0)) + KERB, middle).stream()
                .anyMatch(post -> shape.isWithinDistance(
                        shape.getFactory().createPoint(post.spot().coordinate()), KERB));
        Envelope surroundings = new Envelope(shape.getEnvelopeInternal());
        surroundings.expandBy(clearance);
        List<?> neighbours = built.query(surroundings);
        if (onStreet || neighbours.stream().anyMatch(other -> shape.isWithinDistance((Polygon) other, clearance))) {
            return false;
        }
        built.insert(shape.getEnvelopeInternal(), shape);
        return true;
    }

    private double vary(double metres) {
        return metres * random.nextDouble(0.75, 1.3);
    }

    private static Spot spotAt(LengthIndexedLine line, double along) {
        Coordinate point = line.extractPoint(along);
        return new Spot(point.x, point.y);
    }
}
