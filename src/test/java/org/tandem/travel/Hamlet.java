package org.tandem.travel;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tandem.day.Position;
import org.tandem.demo.PbfWriter;

/**
 * A map small enough to work out by hand, in metres east and north of its corner. Its roads are a block of 1,000 by
 * 500 m whose south side is one-way to the east, a footpath across it at 500 m east, and an island 1,000 m north of it.
 */
record Hamlet(double lat, double lon) {
    static final Hamlet NORTH = new Hamlet(50, 10);
    static final Hamlet SOUTH = new Hamlet(-30, -60);

    Position at(double east, double north) {
        return new Position(
                lat + north / Plane.METRES_PER_DEGREE,
                lon + east / Plane.METRES_PER_DEGREE / Math.cos(Math.toRadians(lat)));
    }

    PbfWriter draft() {
        PbfWriter map = new PbfWriter();
        map.way(
                List.of(at(0, 0), at(500, 0), at(1000, 0)),
                Map.of("highway", "residential", "oneway", "yes", "name", "South Street"));
        map.way(
                List.of(at(1000, 0), at(1000, 500), at(500, 500), at(0, 500), at(0, 0)),
                Map.of("highway", "residential", "name", "Elm Road"));
        map.way(List.of(at(500, 0), at(500, 500)), Map.of("highway", "footway"));
        map.way(List.of(at(0, 1500), at(200, 1500)), Map.of("highway", "residential"));
        map.node(at(100, 510), Map.of("addr:street", "Elm Road", "addr:housenumber", "4"));
        map.way(
                List.of(at(290, 510), at(310, 510), at(310, 530), at(290, 530), at(290, 510)),
                Map.of("building", "house", "addr:street", "Elm Road", "addr:housenumber", "6"));
        return map;
    }

    Path writeTo(Path file) throws IOException {
        return write(draft(), file);
    }

    static Path write(PbfWriter map, Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.write(file, map.toBytes());
    }
}
