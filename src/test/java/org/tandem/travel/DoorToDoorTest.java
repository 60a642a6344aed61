package org.tandem.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tandem.day.Worker.BIKE;
import static org.tandem.day.Worker.CAR;
import static org.tandem.day.Worker.FOOT;
import static org.tandem.day.Worker.ROAD_MODES;
import static org.tandem.travel.Hamlet.NORTH;
import static org.tandem.travel.Outings.minutes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandem.day.Position;

/** In the hamlet a car does 500 m a minute, a bike 300 m, and a walker 1,000 m in 12 minutes. */
class DoorToDoorTest {
    private static RoadAtlas atlas;

    @BeforeAll
    static void open(@TempDir Path folder) throws IOException {
        atlas = RoadAtlas.ofFile(NORTH.writeTo(folder.resolve("hamlet.osm.pbf")), folder);
    }

    @Test
    void withAOneWayStreetEveryoneGoesStraightAndTimesAreRoundedUp() {
        LocatedDay day = atlas.locate(Outings.by(ROAD_MODES, NORTH.at(100, 0), NORTH.at(410, 0)));

        assertThat(minutes(day, CAR, 0, 1)).isEqualTo(0.7);
        assertThat(minutes(day, BIKE, 0, 1)).isEqualTo(1.1);
        assertThat(minutes(day, FOOT, 0, 1)).isEqualTo(3.8);
        assertThat(day.warnings()).isEmpty();
    }

    @Test
    void againstItTheCarGoesRoundTheBlockAndTheBikeIsPushed() {
        LocatedDay day = atlas.locate(Outings.by(ROAD_MODES, NORTH.at(110, 0), NORTH.at(100, 0)));

        assertThat(minutes(day, CAR, 0, 1)).isEqualTo(6.0);
        assertThat(minutes(day, BIKE, 0, 1)).isEqualTo(0.2);
        assertThat(minutes(day, FOOT, 0, 1)).isEqualTo(0.2);
    }

    @Test
    void aFootpathIsNoShortCutForACar() {
        LocatedDay day = atlas.locate(Outings.by(ROAD_MODES, NORTH.at(490, 0), NORTH.at(500, 500)));

        assertThat(minutes(day, CAR, 0, 1)).isEqualTo(3.1);
        assertThat(minutes(day, FOOT, 0, 1)).isEqualTo(6.2);
    }

    @Test
    void theWalkFromTheRoadCountsUnlessOneStaysAtTheSameDoor() {
        Position setBack = NORTH.at(410, -100);
        LocatedDay day = atlas.locate(Outings.by(List.of(CAR), NORTH.at(100, 0), setBack, setBack));

        assertThat(minutes(day, CAR, 0, 1)).isEqualTo(1.9);
        assertThat(minutes(day, CAR, 1, 2)).isZero();
    }

    @Test
    void aPathRunsFromDoorToDoorAlongTheRoads() {
        Position from = NORTH.at(400, -20);
        Position to = NORTH.at(100, -20);
        RoadMap map = atlas.maps().get(0);

        assertThat(map.path(CAR, from, to)).startsWith(from).endsWith(to);
        assertThat(metres(map.path(CAR, from, to))).isCloseTo(2740, within(2.0));
        assertThat(metres(map.path(FOOT, from, to))).isCloseTo(340, within(2.0));
    }

    @Test
    void thereIsNoPathToAnIslandOrForAModeOfTheDaysOwn() {
        RoadMap map = atlas.maps().get(0);

        assertThat(map.path(CAR, NORTH.at(100, 0), NORTH.at(100, 1500))).isEmpty();
        assertThat(map.path("tug", NORTH.at(100, 0), NORTH.at(400, 0))).isEmpty();
    }

    private static double metres(List<Position> path) {
        return IntStream.range(1, path.size())
                .mapToDouble(i -> Plane.metres(path.get(i - 1), path.get(i)))
                .sum();
    }
}
