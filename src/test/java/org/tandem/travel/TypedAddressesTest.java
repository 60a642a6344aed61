package org.tandem.travel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tandem.SharedData;

/** Gives the figures in docs/benchmarks.md. {@code -Dseed} and {@code -Daddresses} draw another sample. */
class TypedAddressesTest {
    private static final long SEED = Long.getLong("seed", 1);
    private static final int SAMPLE = Integer.getInteger("addresses", 200);

    /** A map repeats an address on a building's entrances and shops. */
    private static final double SAME_BUILDING_METRES = 150;

    @TempDir
    static Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"helsinki", "karlsruhe-kirchfeld", "liechtenstein"})
    void nearlyAllLandOnTheirHouseAndNoneSilentlyOnAnother(String map) throws IOException {
        LibraryLogs.silence();
        Path survey = Files.createDirectory(folder.resolve(map));
        Survey.write(SharedData.path("maps/" + map + ".osm.pbf"), survey);
        List<House> all = Survey.houses(survey);
        AddressBook book = Survey.addresses(survey);
        Map<String, List<House>> byDoor = all.stream()
                .collect(Collectors.groupingBy(TypedAddressesTest::door, TreeMap::new, Collectors.toList()));
        Random random = new Random(SEED);
        List<House> sample = new ArrayList<>(all.stream()
                .filter(house -> Character.isDigit(house.number().charAt(0)))
                .toList());
        Collections.shuffle(sample, random);
        Set<String> drawn = new HashSet<>();
        sample = sample.stream()
                .filter(house -> drawn.add(house.label()))
                .limit(SAMPLE)
                .toList();

        Typist typist = new Typist(random);
        List<String> asked = new ArrayList<>();
        List<String> wrong = new ArrayList<>();
        int shared = 0;
        for (House house : sample) {
            // Street and number alone cannot name a house that another village has too.
            boolean isShared =
                    byDoor.getOrDefault(door(house), List.of()).stream().anyMatch(other -> !isSame(house, other));
            shared += isShared ? 1 : 0;
            String typed = typist.type(house, isShared);
            Lookup lookup = book.find(typed);
            if (!(lookup instanceof Lookup.Found found && isSame(house, found.house()))) {
                boolean silent = lookup instanceof Lookup.Found other && other.confirmed();
                (silent ? wrong : asked).add(typed + " for " + house.label() + ": " + lookup);
            }
        }

        System.out.printf(
                "%s, seed %d: %d typed, %d of them with a shared street and number; %d asked about, %d wrong%n",
                map, SEED, sample.size(), shared, asked.size(), wrong.size());
        assertThat(sample.size()).isGreaterThanOrEqualTo(200);
        assertThat(wrong).as("seed %d", SEED).isEmpty();
        assertThat(asked).as("seed %d", SEED).hasSizeLessThanOrEqualTo(sample.size() / 50);
    }

    private static String door(House house) {
        return (house.street() + house.number())
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replace(" ", "");
    }

    /** The door next to it is not the right one, however near it is. */
    private static boolean isSame(House house, House other) {
        return Plane.metres(house.position(), other.position()) <= SAME_BUILDING_METRES
                && firstDoor(house).equals(firstDoor(other));
    }

    private static String firstDoor(House house) {
        return (house.street() + house.number().split("[,;]", -1)[0])
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replaceAll("[ .-]", "");
    }
}
