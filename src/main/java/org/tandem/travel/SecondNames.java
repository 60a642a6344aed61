package org.tandem.travel;

import com.graphhopper.reader.ReaderElement;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The Swedish names of streets and towns, which are as official as the Finnish ones in much of Finland. A map has them
 * on the roads and the settlements, but gives each house only one.
 */
final class SecondNames {
    private static final String SWEDISH = "name:sv";

    private final Map<String, String> byName = new HashMap<>();

    void offer(ReaderElement element) {
        if ((element.hasTag("highway") || element.hasTag("place"))
                && element.hasTag("name")
                && element.hasTag(SWEDISH)) {
            byName.putIfAbsent(
                    element.getTag("name", "").strip(),
                    element.getTag(SWEDISH, "").strip());
        }
    }

    /** The house, and the same one under its street's second name. Each is known by both names of its town. */
    Stream<House> of(House house) {
        String town = house.town().isEmpty() ? house.near() : house.town();
        String street = byName.getOrDefault(house.street(), house.street());
        String secondTown = byName.getOrDefault(town, town);
        if (street.equals(house.street())) {
            return Stream.of(house);
        }
        return Stream.of(
                new House(
                        house.street(),
                        house.number(),
                        house.postcode(),
                        town,
                        house.suburb(),
                        secondTown,
                        house.position()),
                new House(
                        street, house.number(), house.postcode(), secondTown, house.suburb(), town, house.position()));
    }
}
