package org.tandem.travel;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tandem.day.Place;
import org.tandem.day.Position;

/** Finds addresses such as "Stand A4" and "Gate 12" among a map's parking positions and gates. */
final class StandBook {
    private static final Pattern ADDRESS = Pattern.compile("(?i)(?:stand|gate) +(\\S{1,12}(?: \\S{1,6})?)");
    private static final Pattern PADDING = Pattern.compile("[\\s-]|(?<!\\d)0+(?=\\d)");
    private static final double SAME_AIRPORT_METRES = 5000;

    private final Map<String, List<House>> byRef;

    StandBook(List<House> stands) {
        byRef = stands.stream().collect(Collectors.groupingBy(stand -> key(stand.number())));
    }

    static boolean isStand(String address) {
        return ADDRESS.matcher(address).matches();
    }

    /** The same for "A4", "a 4" and "A04". */
    static String key(String ref) {
        return PADDING.matcher(ref.toUpperCase(Locale.ROOT)).replaceAll("");
    }

    /** Empty if no stand has it. Of several airports that have, the one with most of the day's places is meant. */
    Optional<Lookup> find(String address, List<Place> places) {
        List<House> stands = named(address);
        if (stands.size() < 2) {
            return stands.stream().findFirst().map(stand -> new Lookup.Found(stand, true));
        }
        TreeMap<Long, List<House>> byCompany = stands.stream()
                .collect(Collectors.groupingBy(
                        stand -> places.stream()
                                .filter(place -> mayBeNear(place, stand))
                                .count(),
                        TreeMap::new,
                        Collectors.toList()));
        List<House> best = byCompany.lastEntry().getValue();
        return Optional.of(best.size() == 1 ? new Lookup.Found(best.get(0), true) : new Lookup.Ambiguous(best));
    }

    private boolean mayBeNear(Place place, House stand) {
        Stream<Position> where = place.position() != null
                ? Stream.of(place.position())
                : named(Objects.toString(place.address(), "")).stream().map(House::position);
        return where.anyMatch(position -> Plane.metres(position, stand.position()) < SAME_AIRPORT_METRES);
    }

    private List<House> named(String address) {
        Matcher ref = ADDRESS.matcher(address);
        return ref.matches() ? byRef.getOrDefault(key(ref.group(1)), List.of()) : List.of();
    }
}
