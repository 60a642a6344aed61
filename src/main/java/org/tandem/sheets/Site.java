package org.tandem.sheets;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Place;
import org.tandem.day.Position;
import org.tandem.sheets.columns.Names;
import org.tandem.sheets.columns.Row;

/** Where a row says that something is. A site with neither part is known only to a day's own travel times. */
record Site(@Nullable String address, @Nullable Position position) {
    static final Site NOWHERE = new Site(null, null);

    /** What databases hold for a position that nobody has entered. */
    private static final Position UNSET = new Position(0, 0);

    static Site of(Place place) {
        return new Site(place.address(), place.position());
    }

    static Site read(Row row, PlaceColumns columns) {
        String address = row.get(columns.address())
                .map(street -> whole(street, row, columns))
                .orElse(null);
        boolean positioned = Stream.of(columns.lat(), columns.lon()).anyMatch(row::has);
        Position position = positioned ? position(row, columns).orElse(null) : null;
        return new Site(address, address != null && UNSET.equals(position) ? null : position);
    }

    private static String whole(String street, Row row, PlaceColumns columns) {
        String lines = street.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining(", "));
        if (columns.addressParts().isEmpty()) {
            return lines;
        }
        String house =
                lines + row.get(PlaceColumns.NUMBER).map(number -> " " + number).orElse("");
        String town = (row.get(PlaceColumns.POSTCODE).orElse("") + " "
                        + row.get(PlaceColumns.TOWN).orElse(""))
                .strip();
        return town.isEmpty() ? house : house + ", " + town;
    }

    private static Optional<Position> position(Row row, PlaceColumns columns) {
        Optional<Double> lat = row.require(columns.lat())
                .filter(degrees -> row.holds(
                        Math.abs(degrees) <= 90,
                        columns.lat(),
                        "A latitude lies from -90 to 90. Maybe lat and lon are swapped, or the decimal sign is lost."));
        Optional<Double> lon = row.require(columns.lon())
                .filter(degrees -> row.holds(
                        Math.abs(degrees) <= 180,
                        columns.lon(),
                        "A longitude lies from -180 to 180. Maybe the decimal sign is lost."));
        return lat.flatMap(north -> lon.map(east -> new Position(north, east)));
    }

    /** The same for all spellings of an address that differ only in case, accents and punctuation. */
    Site key() {
        return new Site(address == null ? null : Names.words(address), position);
    }

    boolean isComplete() {
        return address != null && position != null;
    }

    Place named(String id) {
        return new Place(id, position, address);
    }
}
