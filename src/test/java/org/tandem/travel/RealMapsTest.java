package org.tandem.travel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandem.SharedData;
import org.tandem.day.Position;
import org.tandem.day.Worker;

class RealMapsTest {
    @TempDir
    static Path cache;

    @Test
    void aDayAtRealAddressesIsLocatedPlannedAndDrawn() {
        LocatedDay located = atlas().locate(Outings.by(
                Worker.ROAD_MODES,
                "Donauschwabenstraße 27, 76149 Karlsruhe",
                "alte kreisstr. 9 A",
                "Foehrenweg 10",
                "50 An der Trift, Karlsruhe",
                "Wolfgang Zeidler Strasse 4"));

        assertThat(located.map().name()).isEqualTo("karlsruhe-kirchfeld");
        assertThat(located.warnings()).isEmpty();
        assertThat(Outings.plan(located).uncovered()).isEmpty();
        Position office = located.day().places().get(0).position();
        for (int place = 1; place < located.day().places().size(); place++) {
            Position home = located.day().places().get(place).position();
            double crowMinutes = Plane.metres(office, home) * 12 / 1000;
            assertThat(Outings.minutes(located, Worker.FOOT, 0, place)).isBetween(crowMinutes, 2 * crowMinutes + 2);
            assertThat(located.map().path(Worker.CAR, office, home)).hasSizeGreaterThan(4);
        }
    }

    @ParameterizedTest
    @CsvSource({"helsinki, 60.170, 24.945", "liechtenstein, 47.140, 9.521", "karlsruhe-kirchfeld, 49.060, 8.390"})
    void aBackdropIsWholeAndBounded(String name, double lat, double lon) {
        RoadMap map = RoadAtlas.ofFile(SharedData.path("maps/" + name + ".osm.pbf"), cache)
                .maps()
                .get(0);

        List<Feature> features = map.backdrop(List.of(new Position(lat, lon), new Position(0, 0)))
                .features();

        assertThat(features)
                .isSortedAccordingTo(Comparator.comparing(Feature::kind))
                .anyMatch(feature -> feature.kind() == FeatureKind.MINOR_ROAD && feature.name() != null)
                .extracting(Feature::kind)
                .contains(FeatureKind.MAJOR_ROAD, FeatureKind.BUILDING, FeatureKind.GREEN, FeatureKind.PATH);
        assertThat(features)
                .filteredOn(feature -> feature.kind().isArea())
                .allSatisfy(
                        area -> assertThat(area.points()).endsWith(area.points().get(0)));
        assertThat(features.stream().flatMap(feature -> feature.points().stream()))
                .hasSizeLessThanOrEqualTo(Backdrop.MAX_POINTS)
                .allMatch(point -> Plane.metres(point, new Position(lat, lon)) < 4000);
    }

    @Test
    void aHouseInHelsinkiIsFoundByItsSwedishNameToo() {
        RoadAtlas atlas = RoadAtlas.ofFile(SharedData.path("maps/helsinki.osm.pbf"), cache);

        assertThat(atlas.find("Mikaelsg. 19, Helsingfors", List.of()))
                .singleElement()
                .satisfies(house -> {
                    assertThat(house.certain()).isTrue();
                    assertThat(house.position())
                            .isEqualTo(
                                    atlas.find("Mikonkatu 19", List.of()).get(0).position());
                });
    }

    private static RoadAtlas atlas() {
        return RoadAtlas.ofFolder(SharedData.path("maps"), cache);
    }
}
