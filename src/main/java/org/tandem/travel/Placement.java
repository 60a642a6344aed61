package org.tandem.travel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tandem.day.Place;
import org.tandem.day.Position;

/**
 * A day's places as they fall on one map.
 *
 * @param places with a position for each address that was found
 * @param lookups by id, for each place that came with only an address
 */
record Placement(OsmMap map, List<Place> places, Map<String, Lookup> lookups) {
    /** Of two maps that hold as many places, the one that knows more roads around them cuts off fewer routes. */
    static final Comparator<Placement> BEST_FIRST = Comparator.comparingLong(Placement::held)
            .thenComparingLong(Placement::detail)
            .reversed();

    static Placement of(List<Place> given, OsmMap map) {
        List<Place> places = new ArrayList<>();
        Map<String, Lookup> lookups = new HashMap<>();
        for (Place place : given) {
            Position position = place.position();
            if (position == null && place.address() != null) {
                Lookup lookup = map.find(place.address(), given);
                lookups.put(place.id(), lookup);
                position = lookup instanceof Lookup.Found found ? found.house().position() : null;
            }
            places.add(new Place(place.id(), position, place.address()));
        }
        return new Placement(map, places, lookups);
    }

    /** The positions that are known, in the order of the places. */
    List<Position> positions() {
        return places.stream().map(Place::position).filter(Objects::nonNull).toList();
    }

    long held() {
        return positions().stream().filter(map.coverage()::holds).count();
    }

    /** Whether this is the day's map, give or take some strays. */
    boolean holdsMost() {
        return held() > 0 && 2 * held() >= positions().size();
    }

    /** Whether another map puts as many of the addresses in quite another part of the world. */
    boolean isRivalledBy(Placement other) {
        return held() == places.size()
                && other.held() == held()
                && other.positions().stream().noneMatch(map.coverage()::holds);
    }

    private long detail() {
        return positions().stream().mapToLong(map.coverage()::detailAround).sum();
    }
}
