package org.tandem.travel;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tandem.day.Place;

/** Addresses whose positions someone has settled. They outrank the map, in any case, accents and punctuation. */
public final class KnownAddresses {
    private final Map<String, Address> byKey = new HashMap<>();

    public KnownAddresses(List<Address> addresses) {
        addresses.forEach(address -> Spelling.keys(address.label()).forEach(key -> byKey.put(key, address)));
    }

    /** Whether the two are spellings of one address. */
    public static boolean areAlike(String one, String other) {
        return !Collections.disjoint(Spelling.keys(one), Spelling.keys(other));
    }

    public Optional<Address> find(String typed) {
        if (byKey.isEmpty()) {
            return Optional.empty();
        }
        return Spelling.keys(typed).stream()
                .map(byKey::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** With a position for each place that has only an address, if that is known. */
    public List<Place> fill(List<Place> places) {
        return places.stream().map(this::filled).toList();
    }

    private Place filled(Place place) {
        if (place.position() != null || place.address() == null) {
            return place;
        }
        return find(place.address())
                .map(known -> new Place(place.id(), known.position(), place.address()))
                .orElse(place);
    }
}
