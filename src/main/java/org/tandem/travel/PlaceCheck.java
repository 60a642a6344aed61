package org.tandem.travel;

import java.util.List;
import java.util.Map;
import org.tandem.day.Mistake;
import org.tandem.day.Place;

/**
 * Where some places are, and what is wrong or doubtful about that. No road has been looked at.
 *
 * @param places with a position for each address that was found
 * @param addresses the address that a mistake or a warning is about, by its {@link Mistake#what()}
 */
public record PlaceCheck(
        List<Place> places, List<Mistake> mistakes, List<Mistake> warnings, Map<String, String> addresses) {
    public static final PlaceCheck NONE = new PlaceCheck(List.of(), List.of(), List.of(), Map.of());
}
