package org.tandem.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTownTest {
    private static final Town TOWN = Town.generate();

    @Test
    void theMapIsTheSameEveryTimeAndOnlyWrittenWhenItDiffers(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve(DemoTown.MAP_FILE), "an older town");

        DemoTown.writeMap(file);
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        DemoTown.writeMap(file);

        assertThat(file).hasBinaryContent(TownMap.of(TOWN));
        assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
        assertThat(folder.toFile().list()).containsExactly(DemoTown.MAP_FILE);
    }

    @Test
    void theRiverHasTwoRoadBridgesAndAFootbridge() {
        List<Street> crossing = TOWN.streets().stream()
                .filter(street -> Curves.line(street.spots()).intersects(Curves.line(TOWN.land().river)))
                .toList();

        assertThat(crossing).hasSize(3).filteredOn(Street::isPath).hasSize(1);
    }

    @Test
    void thereAreOneWayStreetsAndEveryAddressIsUnique() {
        assertThat(TOWN.streets()).filteredOn(Street::oneWay).hasSizeGreaterThan(10);
        assertThat(TOWN.buildings().stream().map(Building::address).distinct()).hasSameSizeAs(TOWN.buildings());
    }
}
