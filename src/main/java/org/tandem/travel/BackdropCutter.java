package org.tandem.travel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.operation.overlayng.LineLimiter;
import org.locationtech.jts.operation.overlayng.RingClipper;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.tandem.day.Position;

/** Cuts the surroundings of some places out of a map's features, and thins them to a number of points. */
final class BackdropCutter {
    private static final List<FeatureKind> MOST_IMPORTANT_FIRST = List.of(
            FeatureKind.RUNWAY,
            FeatureKind.TERMINAL,
            FeatureKind.APRON,
            FeatureKind.STAND,
            FeatureKind.TAXIWAY,
            FeatureKind.MAJOR_ROAD,
            FeatureKind.WATER,
            FeatureKind.MINOR_ROAD,
            FeatureKind.RAILWAY,
            FeatureKind.WATERWAY,
            FeatureKind.GREEN,
            FeatureKind.SERVICE_ROAD,
            FeatureKind.PATH,
            FeatureKind.BUILDING);

    /** Room for detours, and for a screen of another shape than the day. */
    private static final double MARGIN_SHARE = 0.4;

    private static final double LEAST_MARGIN_METRES = 1200;

    /** A bend smaller than this share of the whole is lost even when zoomed well in. */
    private static final double FINEST_DETAIL = 1 / 10_000.0;

    private final List<Position> places;
    private final int maxPoints;
    private final Envelope box;
    private final List<Feature> inside = new ArrayList<>();

    BackdropCutter(List<Position> places, int maxPoints) {
        this.places = places.stream().distinct().toList();
        this.maxPoints = maxPoints;
        box = Plane.box(places);
        double squeeze = Math.cos(Math.toRadians(box.centre().y));
        double span = Math.max(box.getHeight(), box.getWidth() * squeeze);
        double margin = Math.max(span * MARGIN_SHARE, LEAST_MARGIN_METRES / Plane.METRES_PER_DEGREE);
        box.expandBy(margin / squeeze, margin);
    }

    void offer(Feature feature) {
        if (!box.intersects(Plane.box(feature.points()))) {
            return;
        }
        Coordinate[] whole = Plane.coordinates(feature.points());
        if (feature.kind() == FeatureKind.STAND) {
            inside.add(feature);
        } else if (feature.kind().isArea()) {
            keep(feature, new RingClipper(box).clip(whole), 4);
        } else {
            new LineLimiter(box).limit(whole).forEach(part -> keep(feature, part, 2));
        }
    }

    /** The kinds that fit whole, and of the first that does not, what is nearest to the places. */
    Backdrop backdrop() {
        List<Feature> kept = new ArrayList<>();
        int room = maxPoints;
        for (FeatureKind kind : MOST_IMPORTANT_FIRST) {
            List<Feature> ofKind =
                    inside.stream().filter(feature -> feature.kind() == kind).toList();
            int points = ofKind.stream().mapToInt(BackdropCutter::size).sum();
            if (points > room) {
                kept.addAll(nearest(ofKind, room));
                break;
            }
            kept.addAll(ofKind);
            room -= points;
        }
        kept.sort(Comparator.comparing(Feature::kind));
        return new Backdrop(kept);
    }

    private void keep(Feature feature, Coordinate[] part, int fewestPoints) {
        if (part.length < fewestPoints) {
            return;
        }
        Coordinate[] simple = DouglasPeuckerSimplifier.simplify(Plane.line(part), box.getHeight() * FINEST_DETAIL)
                .getCoordinates();
        if (simple.length >= fewestPoints) {
            inside.add(new Feature(feature.kind(), feature.name(), Plane.positions(simple)));
        }
    }

    private List<Feature> nearest(List<Feature> features, int room) {
        record Ranked(Feature feature, double metres) {}
        List<Ranked> ranking = features.stream()
                .map(feature -> new Ranked(feature, metresToNearestPlace(Plane.middle(feature.points()))))
                .sorted(Comparator.comparingDouble(Ranked::metres))
                .toList();
        List<Feature> nearest = new ArrayList<>();
        int left = room;
        for (Ranked ranked : ranking) {
            if (size(ranked.feature()) <= left) {
                nearest.add(ranked.feature());
                left -= size(ranked.feature());
            }
        }
        return nearest;
    }

    private double metresToNearestPlace(Position position) {
        return places.stream()
                .mapToDouble(place -> Plane.metres(position, place))
                .min()
                .orElseThrow();
    }

    private static int size(Feature feature) {
        return feature.points().size();
    }
}
