package org.tandem.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.tandem.day.TravelTimes.NO_WAY;
import static org.tandem.day.Worker.CAR;
import static org.tandem.day.Worker.FOOT;
import static org.tandem.day.Worker.ROAD_MODES;
import static org.tandem.travel.Hamlet.NORTH;
import static org.tandem.travel.Outings.mistakes;
import static org.tandem.travel.Outings.onFoot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandem.day.Mistake;
import org.tandem.day.Position;
import org.tandem.day.TravelTimes;
import org.tandem.day.Uncovered;
import org.tandem.demo.PbfWriter;

class MisplacedPlacesTest {
    private static final Position HOME = NORTH.at(100, 0);
    private static final Position NEIGHBOUR = NORTH.at(400, 0);

    private static RoadAtlas atlas;

    @BeforeAll
    static void open(@TempDir Path folder) throws IOException {
        atlas = RoadAtlas.ofFile(NORTH.writeTo(folder.resolve("hamlet.osm.pbf")), folder);
    }

    @Test
    void swappedCoordinatesAreNamedAsOutsideTheMapWithAHint() {
        assertThat(mistakes(atlas, onFoot(HOME, new Position(10, 50), NEIGHBOUR)))
                .containsExactly(new Mistake(
                        "places[1] (place \"p1\")",
                        "Lat 10.0, lon 50.0 is outside the map \"hamlet\". Maybe latitude and longitude are swapped:"
                                + " lat 50.0, lon 10.0 is on it."));
    }

    @Test
    void aDayWithEveryPlaceSwappedNeverGetsZeroTravel() {
        assertThat(mistakes(atlas, onFoot(new Position(10, 50), new Position(10.005, 50))))
                .hasSize(2)
                .allMatch(mistake -> mistake.what().contains("swapped"));
    }

    @Test
    void aDayMostlyElsewhereAsksForAMap() {
        assertThat(mistakes(atlas, onFoot(HOME, new Position(40, 20), new Position(40.1, 20))))
                .hasSize(2)
                .allMatch(mistake -> mistake.what().contains("outside the map \"hamlet\". Add a map of the area"));
    }

    @Test
    void aStrayOutsideTheMapIsUnreachableAndTheRestIsNot() {
        LocatedDay located = atlas.locate(Outings.by(ROAD_MODES, HOME, NEIGHBOUR, new Position(0, 0)));

        assertOnlyTheLastIsCutOff(located);
        assertThat(located.warnings().get(0).what()).startsWith("It is outside the map \"hamlet\"");
    }

    @Test
    void aPlaceOnARoadIslandIsUnreachableAndToldItsDistance() {
        LocatedDay located = atlas.locate(Outings.by(ROAD_MODES, HOME, NEIGHBOUR, NORTH.at(100, 1500)));

        assertOnlyTheLastIsCutOff(located);
        assertThat(located.warnings().get(0).what())
                .isEqualTo(
                        "It cannot be reached by car, by bike, on foot or by apron vehicle: the nearest connected road is 1000 m away.");
    }

    @Test
    void aPlaceFarFromAnyRoadIsUnreachable() {
        LocatedDay located = atlas.locate(Outings.by(ROAD_MODES, HOME, NEIGHBOUR, NORTH.at(100, -450)));

        assertOnlyTheLastIsCutOff(located);
        assertThat(located.warnings().get(0).what()).contains("450 m away");
    }

    @Test
    void aLongWalkIsCountedAndWarnedAboutForTheModesThatHaveIt() {
        LocatedDay located = atlas.locate(Outings.by(List.of(CAR, FOOT), HOME, NORTH.at(500, 200)));

        assertThat(Outings.minutes(located, CAR, 0, 1)).isBetween(3.2, 3.3);
        assertThat(located.warnings())
                .extracting(Mistake::what)
                .containsExactly("Coming by car, the nearest connected road is 200 m away,"
                        + " which is counted as a walk in a straight line.");
    }

    @Test
    void aPlaceOnAnIslandWithATownOfItsOwnIsCutOffFromTheRest(@TempDir Path folder) throws IOException {
        PbfWriter map = new PbfWriter();
        addGrid(map, 0);
        addGrid(map, 3000);
        RoadAtlas islands = RoadAtlas.ofFile(Hamlet.write(map, folder.resolve("islands.osm.pbf")), folder);

        LocatedDay located = islands.locate(Outings.by(ROAD_MODES, HOME, NEIGHBOUR, NORTH.at(3050, -10)));

        assertOnlyTheLastIsCutOff(located);
        assertThat(located.warnings().get(0).what()).contains("its road, 10 m away, is cut off");
    }

    @Test
    void allMistakesAreListedAtOnce() {
        List<Mistake> mistakes =
                mistakes(atlas, Outings.by(List.of("tug"), "Elm Road 4", "Elm Raod 6", new Position(10, 50), null));

        assertThat(mistakes)
                .extracting(Mistake::where)
                .containsExactly(
                        "workers[0].mode (worker \"tug\")",
                        "places[1] (place \"p1\")",
                        "places[2] (place \"p2\")",
                        "places[3] (place \"p3\")");
        assertThat(mistakes.get(1).what()).contains("The nearest known one is \"Elm Road 6\"");
    }

    @Test
    void addressesFromAnotherAreaAskForAMapInsteadOfSuggestingNonsense() {
        List<Mistake> mistakes = mistakes(atlas, onFoot("Zirbenweg 1", "Elm Raod 4"));

        assertThat(mistakes.get(0).what()).contains("add a map of the area").doesNotContain("Elm Road");
        assertThat(mistakes.get(1).what()).contains("The nearest known one is \"Elm Road 4\"");
    }

    @Test
    void aTownThatTheMapCannotConfirmIsWarnedAbout() {
        assertThat(atlas.locate(onFoot(HOME, "Elm Road 4, Oakham")).warnings())
                .singleElement()
                .matches(warning -> warning.what().contains("cannot confirm its town"));
    }

    private static void assertOnlyTheLastIsCutOff(LocatedDay located) {
        for (String mode : ROAD_MODES) {
            TravelTimes times = located.day().travel().get(mode);
            assertThat(times.between(0, 1)).isPositive();
            assertThat(times.between(0, 2)).isEqualTo(NO_WAY);
            assertThat(times.between(2, 1)).isEqualTo(NO_WAY);
        }
        assertThat(located.warnings()).extracting(Mistake::where).containsExactly("places[2] (place \"p2\")");
        assertThat(Outings.plan(located).uncovered())
                .extracting(Uncovered::visit, Uncovered::reason)
                .containsExactly(tuple("at-p2", Uncovered.Reason.UNREACHABLE));
    }

    private static void addGrid(PbfWriter map, int west) {
        for (int x = west; x < west + 1200; x += 100) {
            for (int y = 0; y < 1200; y += 100) {
                map.way(
                        List.of(NORTH.at(x + 100, y), NORTH.at(x, y), NORTH.at(x, y + 100)),
                        Map.of("highway", "residential"));
            }
        }
    }
}
