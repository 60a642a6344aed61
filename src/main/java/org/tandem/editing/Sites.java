package org.tandem.editing;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.Place;

/** A day's places while a form adds to them. */
public final class Sites {
    /** Why a day with its own matrix keeps its places. */
    public static final String FIXED = "This day brings its own table of travel times, which knows only the places"
            + " in its file. To add or move one, change the table in the day file and upload it again.";

    private final Day before;
    private Catalog<Place> places;

    Sites(Day before) {
        this.before = before;
        this.places = before.places();
    }

    /** Whether the day brings its own travel times, so that no place can be added or moved. */
    public static boolean areFixed(Day day) {
        return !day.travel().isEmpty();
    }

    /** The id of the place, which is added if it is new. A new one's id is made from the name of whose it is. */
    Optional<String> require(Typed field, Spot spot, String owner) {
        if (spot.place() != null && places.has(spot.place())) {
            return Optional.of(spot.place());
        }
        if (!field.holds(!spot.equals(Spot.NONE), "Choose a place, or type an address.")
                || !field.holds(!areFixed(before), FIXED)
                || !isFound(field, spot)) {
            return Optional.empty();
        }
        Place place = places.stream()
                .filter(known -> known.equals(spot.asPlace(known.id())))
                .findFirst()
                .orElseGet(() -> spot.asPlace(Names.freshId(places, owner)));
        places = places.with(place);
        return Optional.of(place.id());
    }

    static boolean isFound(Typed field, Spot spot) {
        return field.holds(spot.position() != null, "This address was not found. Mend it, or point at it on the map.");
    }

    /** The changed day with the new places. Unused ones are dropped only then, as that too means new travel times. */
    Day settle(Day changed) {
        return places.size() == before.places().size() ? changed : forgetUnused(changed);
    }

    /** The changed day with the new places, and without those that the change has left unused. */
    Day forgetUnused(Day changed) {
        if (areFixed(before)) {
            return changed;
        }
        Set<String> abandoned = before.placesInUse();
        abandoned.removeAll(changed.placesInUse());
        return changed.withTravel(
                places.stream().filter(place -> !abandoned.contains(place.id())).toList(), Map.of());
    }
}
