package org.tandem.travel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.JaroWinklerSimilarity;
import org.tandem.travel.Locality.Fit;

/** Finds typed addresses among a map's houses. It forgives spelling conventions, but never guesses at a typing error. */
final class AddressBook {
    /** A building, its entrances and its shops often all carry the address. This close, they are one house. */
    private static final double ONE_HOUSE_METRES = 150;

    private final Map<String, List<House>> byStreetKey = new TreeMap<>();

    /** A house, and how similar its street is to the one typed, from 0 to 1. */
    record Suggestion(House house, double similarity) {}

    AddressBook(List<House> houses) {
        houses.stream()
                .collect(Collectors.groupingBy(House::street, TreeMap::new, Collectors.toList()))
                .forEach((street, along) -> Spelling.keys(street)
                        .forEach(key -> byStreetKey
                                .computeIfAbsent(key, unused -> new ArrayList<>())
                                .addAll(along)));
    }

    Lookup find(String address) {
        Set<HouseNumber> tried = new HashSet<>();
        for (Reading reading : Reading.allOf(address)) {
            List<House> street = housesOn(reading.street());
            // Each number goes with the longest street that is known: "4 Mill Lane End" is not on Mill Lane.
            if (!street.isEmpty() && tried.add(reading.number())) {
                Lookup lookup = findOn(street, reading);
                if (!(lookup instanceof Lookup.Unknown)) {
                    return lookup;
                }
            }
        }
        return new Lookup.Unknown();
    }

    /** The house that has the address, the houses that share it, or else the one that it most resembles. */
    List<Address> candidates(String address) {
        Lookup lookup = find(address);
        if (lookup instanceof Lookup.Found found) {
            return List.of(Address.of(found.house(), found.confirmed()));
        }
        List<House> houses = lookup instanceof Lookup.Ambiguous ambiguous
                ? ambiguous.houses()
                : nearest(address).map(Suggestion::house).stream().toList();
        return houses.stream().map(house -> Address.of(house, false)).toList();
    }

    /** The house that an unknown address most resembles: on the most similar street, with the closest number. */
    Optional<Suggestion> nearest(String address) {
        List<Reading> readings = Reading.allOf(address);
        return (readings.isEmpty() ? List.of(Reading.withoutNumber(address)) : readings)
                .stream()
                        .flatMap(reading -> nearest(reading).stream())
                        .max(Comparator.comparingDouble(Suggestion::similarity));
    }

    private Optional<Suggestion> nearest(Reading reading) {
        String typed = Spelling.keys(reading.street()).get(0);
        JaroWinklerSimilarity measure = new JaroWinklerSimilarity();
        List<House> street = List.of();
        double best = -1;
        for (Map.Entry<String, List<House>> known : byStreetKey.entrySet()) {
            double similarity = measure.apply(typed, known.getKey());
            if (similarity > best) {
                best = similarity;
                street = known.getValue();
            }
        }
        double similarity = best;
        return closestOn(street, reading).map(house -> new Suggestion(house, similarity));
    }

    private List<House> housesOn(String street) {
        return Spelling.keys(street).stream()
                .flatMap(key -> byStreetKey.getOrDefault(key, List.of()).stream())
                .distinct()
                .toList();
    }

    private static Lookup findOn(List<House> street, Reading reading) {
        List<House> exact = withNumber(street, reading.number()::equals);
        List<House> spanning = withNumber(street, number -> number.spans(reading.number()));
        for (Fit fit : List.of(Fit.CONFIRMED, Fit.UNCONFIRMED)) {
            for (List<House> numbered : List.of(exact, spanning)) {
                List<House> houses = apart(numbered.stream()
                        .filter(house -> reading.locality().fit(house) == fit)
                        .toList());
                if (houses.size() == 1) {
                    return new Lookup.Found(houses.get(0), fit == Fit.CONFIRMED);
                }
                if (houses.size() > 1) {
                    return new Lookup.Ambiguous(houses);
                }
            }
        }
        return new Lookup.Unknown();
    }

    private static List<House> withNumber(List<House> street, Predicate<HouseNumber> test) {
        return street.stream()
                .filter(house -> HouseNumber.allIn(house.number()).stream().anyMatch(test))
                .toList();
    }

    private static List<House> apart(List<House> houses) {
        List<House> apart = new ArrayList<>();
        for (House house : houses) {
            if (apart.stream().allMatch(kept -> Plane.metres(kept.position(), house.position()) > ONE_HOUSE_METRES)) {
                apart.add(house);
            }
        }
        return apart;
    }

    private static Optional<House> closestOn(List<House> street, Reading reading) {
        return street.stream()
                .min(Comparator.comparing((House house) -> reading.locality().fit(house))
                        .thenComparingInt(house -> distance(house, reading.number())));
    }

    private static int distance(House house, HouseNumber wanted) {
        return HouseNumber.allIn(house.number()).stream()
                .mapToInt(number -> number.distanceTo(wanted))
                .min()
                .orElse(Integer.MAX_VALUE);
    }
}
