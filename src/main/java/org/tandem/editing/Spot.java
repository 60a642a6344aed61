package org.tandem.editing;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Place;
import org.tandem.day.Position;

/**
 * A place as a form holds it: one of the day's, a new one, or none.
 *
 * @param place the id of one of the day's places, and null for a new one
 * @param address empty if there is none
 * @param position null for an address that has not been found
 */
public record Spot(
        @Nullable String place, String address, @Nullable Position position) {
    public static final Spot NONE = new Spot(null, "", null);

    private static final String DEGREES = "(-?\\d{1,3}[.,]\\d+)°?";
    private static final Pattern COORDINATES = Pattern.compile(DEGREES + "[,; ]+" + DEGREES);

    public static Spot of(Place place) {
        return new Spot(place.id(), Objects.toString(place.address(), ""), place.position());
    }

    public static Spot of(Day day, @Nullable String place) {
        return place == null ? NONE : of(day.places().byId(place));
    }

    /** Latitude and longitude, or else an address that is yet to be found. */
    public static Spot typed(String text) {
        Matcher degrees = COORDINATES.matcher(text.strip());
        if (degrees.matches()) {
            double lat = AmountText.readNumber(degrees.group(1)).orElse(Double.NaN);
            double lon = AmountText.readNumber(degrees.group(2)).orElse(Double.NaN);
            if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) {
                return new Spot(null, "", new Position(lat, lon));
            }
        }
        return new Spot(null, text.strip(), null);
    }

    public static String coordinates(Position position) {
        return String.format(Locale.ROOT, "%.5f, %.5f", position.lat(), position.lon());
    }

    public String label() {
        if (!address.isEmpty()) {
            return address;
        }
        if (place != null) {
            return place;
        }
        return position == null ? "" : coordinates(position);
    }

    Place asPlace(String id) {
        return new Place(id, position, address.isEmpty() ? null : address);
    }
}
