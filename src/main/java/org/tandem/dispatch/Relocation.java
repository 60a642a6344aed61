package org.tandem.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tandem.day.BadInputException;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.Mistake;
import org.tandem.day.Place;
import org.tandem.day.TravelTimes;
import org.tandem.files.DayFile;
import org.tandem.store.NewVersion;
import org.tandem.travel.LocatedDay;

/**
 * Takes a changed day the way that an uploaded one goes: it is written as a day file, read back with every check, and
 * put on the roads. Travel times are large, so they are read, computed and stored again only when they must be.
 */
final class Relocation {

    private final Roads roads;
    private final Candidate start;
    private final FiledDay filed;
    private final LocatedDay located;

    /** Starts from a stored version. A changed day comes back without a plan, and an unchanged one as the start. */
    Relocation(Roads roads, Candidate start) {
        this.roads = roads;
        this.start = start;
        this.filed = start.filed();
        this.located = start.located();
    }

    /** The file's day with the positions and travel times of a located day that has the same places. */
    static Day onto(Day located, Day file) {
        List<Place> places = file.places().stream()
                .map(place ->
                        new Place(place.id(), located.places().byId(place.id()).position(), place.address()))
                .toList();
        return file.withTravel(places, located.travel());
    }

    /** To a day that was made from the located one. */
    Candidate to(Day changed) {
        Day file = changed.withTravel(
                changed.places().stream().map(this::asFiled).toList(),
                filed.day().travel());
        if (file.equals(filed.day())) {
            return start;
        }
        boolean brings = !file.travel().isEmpty();
        if (brings) {
            refuseUntabulated(changed.places());
        }
        boolean shares = brings && ids(file).equals(ids(filed.day()));
        Day written = file.withTravel(file.places(), shares ? Map.of() : cutMatrices(file.places()));
        byte[] dayFile = DayFile.write(written).getBytes(UTF_8);
        return locate(dayFile, FiledDay.read(dayFile, shares ? file.travel() : Map.of()), shares);
    }

    /** To a whole day file, which is kept as it was written. */
    Candidate to(byte[] dayFile) {
        FiledDay read = FiledDay.read(dayFile);
        return read.day().equals(filed.day()) ? start : locate(dayFile, read, false);
    }

    private Candidate locate(byte[] dayFile, FiledDay read, boolean sharesMatrices) {
        Day file = read.day();
        NewVersion next = start.version();
        LocatedDay found;
        if (ids(file).equals(ids(filed.day()))
                && file.places().stream().allMatch(this::staysPut)
                && file.travel().equals(filed.day().travel())) {
            found = new LocatedDay(onto(located.day(), file), null, located.warnings());
            if (found.day().modesWithoutTravel().isEmpty()) {
                return new Candidate(read, found, null, next.withDay(dayFile, sharesMatrices, null));
            }
            LocatedDay withNewModes = roads.locate(organisation(), found.day());
            List<Mistake> warnings = Stream.concat(found.warnings().stream(), withNewModes.warnings().stream())
                    .distinct()
                    .toList();
            found = new LocatedDay(withNewModes.day(), null, warnings);
        } else {
            found = roads.locate(
                    organisation(), file.withPlaces(Catalog.of(settled(located, filed.day(), file.places()))));
        }
        return new Candidate(
                read, found, null, next.withDay(dayFile, sharesMatrices, TravelDocument.write(file, found)));
    }

    private UUID organisation() {
        return start.version().from().organisation();
    }

    /**
     * The places, with the positions that a stored day has for those that are unchanged. They must not move or get lost
     * because an address has been forgotten since. One that is in doubt is looked up again, and so keeps its warning.
     */
    static List<Place> settled(LocatedDay located, Day filed, List<Place> places) {
        Set<Place> unchanged = new HashSet<>(filed.places());
        Set<String> doubts = located.warnings().stream()
                .map(Mistake::what)
                .filter(what -> what.startsWith("\""))
                .collect(Collectors.toSet());
        return places.stream()
                .map(place -> {
                    boolean inDoubt = doubts.stream().anyMatch(what -> what.startsWith("\"" + place.address() + "\""));
                    return unchanged.contains(place) && !inDoubt
                            ? located.day().places().byId(place.id())
                            : place;
                })
                .toList();
    }

    /** A position that was only looked up stays out of the file. */
    private Place asFiled(Place place) {
        Catalog<Place> known = located.day().places();
        boolean untouched = known.has(place.id()) && known.byId(place.id()).equals(place);
        return untouched ? filed.day().places().byId(place.id()) : place;
    }

    private boolean staysPut(Place place) {
        return place.equals(filed.day().places().byId(place.id()))
                || (place.position() != null
                        && place.position()
                                .equals(located.day().places().byId(place.id()).position()));
    }

    private void refuseUntabulated(List<Place> places) {
        List<Mistake> mistakes = new ArrayList<>();
        for (int index = 0; index < places.size(); index++) {
            Place place = places.get(index);
            boolean isNew = !located.day().places().has(place.id());
            if (isNew || hasMoved(located.day().places().byId(place.id()), place)) {
                mistakes.add(
                        new Mistake(
                                "places[" + index + "] (place \"" + place.id() + "\")",
                                "This day brings its own travel times, and they have none for a place that is "
                                        + (isNew ? "new" : "moved")
                                        + ". Use one of the day's places, or replace the day file with one that has the times."));
            }
        }
        if (!mistakes.isEmpty()) {
            throw new BadInputException(mistakes);
        }
    }

    /** To say where a place is for the first time does not move it. */
    private static boolean hasMoved(Place before, Place after) {
        if (before.position() != null && after.position() != null) {
            return !before.position().equals(after.position());
        }
        return before.address() != null && !before.address().equals(after.address());
    }

    /** The travel times that the day brought, for those of its places that are left. */
    private Map<String, TravelTimes> cutMatrices(List<Place> places) {
        Map<String, TravelTimes> cut = new HashMap<>();
        filed.day().travel().forEach((mode, times) -> {
            int[] old = places.stream()
                    .mapToInt(place -> filed.day().places().positionOf(place.id()))
                    .toArray();
            cut.put(mode, TravelTimes.of(old.length, (from, to) -> times.between(old[from], old[to])));
        });
        return cut;
    }

    private static List<String> ids(Day day) {
        return day.places().stream().map(Place::id).toList();
    }
}
