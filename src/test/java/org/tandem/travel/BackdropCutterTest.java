package org.tandem.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.travel.FeatureKind.BUILDING;
import static org.tandem.travel.FeatureKind.MAJOR_ROAD;
import static org.tandem.travel.FeatureKind.WATER;
import static org.tandem.travel.Hamlet.NORTH;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tandem.day.Position;

class BackdropCutterTest {
    private static final Position HOME = NORTH.at(0, 0);
    private static final Feature ROAD = new Feature(MAJOR_ROAD, "Long Road", List.of(HOME, NORTH.at(900, 0)));

    @Test
    void clipsAreasAndLeavesOutWhatIsFarAway() {
        List<Feature> features = cut(100, square(WATER, 100, 50_000), square(BUILDING, 5000, 10));

        assertThat(features).extracting(Feature::kind).containsExactly(WATER);
        List<Position> shore = features.get(0).points();
        assertThat(shore).endsWith(shore.get(0)).allMatch(point -> Plane.metres(HOME, point) < 1700);
    }

    @Test
    void dropsTheFarthestOfTheLeastImportantFirstAndKeepsThePaintingOrder() {
        Feature near = square(BUILDING, 20, 10);
        Feature lake = square(WATER, 600, 100);

        assertThat(cut(12, ROAD, square(BUILDING, 300, 10), near, lake))
                .extracting(feature ->
                        feature.kind() + " " + Math.round(Plane.metres(HOME, Plane.middle(feature.points()))))
                .containsExactly("WATER 652", "BUILDING 25", "MAJOR_ROAD 450");
        assertThat(cut(4, near, lake, ROAD)).containsExactly(ROAD);
    }

    private static List<Feature> cut(int maxPoints, Feature... features) {
        BackdropCutter cutter = new BackdropCutter(List.of(HOME), maxPoints);
        List.of(features).forEach(cutter::offer);
        return cutter.backdrop().features();
    }

    private static Feature square(FeatureKind kind, double west, double side) {
        Position corner = NORTH.at(west, 0);
        return new Feature(
                kind,
                null,
                List.of(corner, NORTH.at(west + side, 0), NORTH.at(west + side, side), NORTH.at(west, side), corner));
    }
}
