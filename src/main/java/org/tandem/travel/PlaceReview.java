package org.tandem.travel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Mistake;
import org.tandem.day.Place;
import org.tandem.day.Position;

/** Says what is wrong or doubtful about where a day's places are, before any road is looked at. */
final class PlaceReview {
    static final String NOWHERE = "It needs lat and lon, or an address, to be found on the road map.";

    private static final int MOST_ALTERNATIVES = 4;
    private static final double LIKELY_MISSPELLING = 0.85;

    /** Finding the nearest address reads every street, which thousands of unknown ones must not multiply. */
    private static final int MOST_HINTS = 100;

    private final Placement placement;
    private final List<OsmMap> maps;
    private final boolean onItsMap;

    /** Whether the map holds any of the places. */
    private final boolean held;

    private final List<Mistake> mistakes = new ArrayList<>();
    private final List<Mistake> warnings = new ArrayList<>();
    private final Map<String, String> addresses = new HashMap<>();

    /** Reviews the best placement that any of the maps gave. */
    PlaceReview(Placement placement, List<OsmMap> maps) {
        this.placement = placement;
        this.maps = maps;
        this.onItsMap = placement.holdsMost();
        this.held = placement.held() > 0;
        for (int index = 0; index < placement.places().size(); index++) {
            Place place = placement.places().get(index);
            String where = where(index, place);
            Lookup lookup = placement.lookups().get(place.id());
            if (lookup != null && place.address() != null) {
                reviewAddress(where, place.address(), lookup);
            } else {
                reviewPosition(where, place.position());
            }
        }
    }

    static String where(int index, Place place) {
        return "places[" + index + "] (place \"" + place.id() + "\")";
    }

    List<Mistake> mistakes() {
        return mistakes;
    }

    List<Mistake> warnings() {
        return warnings;
    }

    /** The address that a mistake or a warning is about, by its words. */
    Map<String, String> addresses() {
        return addresses;
    }

    private void reviewAddress(String where, String address, Lookup lookup) {
        String quoted = "\"" + address + "\"";
        if (lookup instanceof Lookup.Found found) {
            if (!found.confirmed()) {
                doubt(
                        warnings,
                        address,
                        new Mistake(
                                where,
                                quoted + " was taken to be \"" + found.house().label()
                                        + "\", but the map cannot confirm its town, postcode or street. Check it on the map."));
            }
        } else if (lookup instanceof Lookup.Ambiguous ambiguous) {
            doubt(
                    mistakes,
                    address,
                    new Mistake(
                            where,
                            quoted + " fits " + ambiguous.houses().size() + " houses on " + theMap() + ": "
                                    + alternatives(ambiguous.houses())
                                    + ". Add the postcode or town, or give lat and lon."));
        } else if (StandBook.isStand(address)) {
            doubt(
                    mistakes,
                    address,
                    new Mistake(
                            where,
                            quoted + " is no parking position or gate on " + searchedMaps()
                                    + ". Give the stand's lat and lon, or the travel times between the stands."));
        } else {
            doubt(
                    mistakes,
                    address,
                    new Mistake(where, quoted + " is not an address on " + searchedMaps() + ". " + cure(address)));
        }
    }

    private void doubt(List<Mistake> list, String address, Mistake mistake) {
        list.add(mistake);
        addresses.put(mistake.what(), address);
    }

    /** When none of the day's places is on any map, the map is more likely missing than every address misspelt. */
    private String cure(String address) {
        if (mistakes.size() >= MOST_HINTS) {
            return "Check it, or give lat and lon.";
        }

        List<OsmMap> searched = held ? List.of(placement.map()) : maps;
        String otherwise = held ? "give lat and lon." : "add a map of the area, or give lat and lon.";
        return searched.stream()
                .flatMap(map -> map.addresses().nearest(address).stream())
                .max(Comparator.comparingDouble(AddressBook.Suggestion::similarity))
                .filter(nearest -> held || nearest.similarity() >= LIKELY_MISSPELLING)
                .map(nearest ->
                        "The nearest known one is \"" + nearest.house().label() + "\". If that is not it, " + otherwise)
                .orElse("Nothing there resembles it, so " + otherwise);
    }

    private void reviewPosition(String where, @Nullable Position position) {
        if (position == null) {
            mistakes.add(new Mistake(where, NOWHERE));
            return;
        }
        if (placement.map().coverage().holds(position)) {
            return;
        }
        String outside = "Lat " + position.lat() + ", lon " + position.lon() + " is outside ";
        Optional<OsmMap> ifSwapped = mapHolding(new Position(/* lat= */ position.lon(), /* lon= */ position.lat()));
        if (ifSwapped.isPresent()) {
            mistakes.add(new Mistake(
                    where,
                    outside + "the map \"" + ifSwapped.get().name() + "\". Maybe latitude and longitude are swapped:"
                            + " lat " + position.lon() + ", lon " + position.lat() + " is on it."));
        } else if (!onItsMap) {
            String cure = mapHolding(position)
                    .map(other -> "It is on \"" + other.name() + "\", but one map must hold the whole day.")
                    .orElse("Add a map of the area (an .osm.pbf file), or give the day its travel times.");
            mistakes.add(new Mistake(where, outside + searchedMaps() + ". " + cure));
        }
    }

    private Optional<OsmMap> mapHolding(Position position) {
        return maps.stream().filter(map -> map.coverage().holds(position)).findFirst();
    }

    private String theMap() {
        return "the map \"" + placement.map().name() + "\"";
    }

    private String searchedMaps() {
        if (maps.size() == 1 || held) {
            return theMap();
        }
        return maps.stream().map(map -> "\"" + map.name() + "\"").collect(Collectors.joining(", ", "the maps ", ""));
    }

    private static String alternatives(List<House> houses) {
        String listed = houses.stream()
                .limit(MOST_ALTERNATIVES)
                .map(house -> "\"" + house.label() + "\" (lat "
                        + house.position().lat() + ", lon " + house.position().lon() + ")")
                .collect(Collectors.joining(", "));
        return houses.size() > MOST_ALTERNATIVES ? listed + " and more" : listed;
    }
}
