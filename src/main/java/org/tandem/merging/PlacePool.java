package org.tandem.merging;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tandem.day.Day;
import org.tandem.day.Flight;
import org.tandem.day.Place;
import org.tandem.day.Visit;

/**
 * The places of a merged day. Where the file has moved a place that something else stays at, the two part and the
 * file's gets a new id. So all that stay must be known before the ids that {@link #take} gives can be trusted.
 */
final class PlacePool {
    private final Day present;
    private final Day file;
    private final Set<String> kept = new HashSet<>();
    private final Map<String, Place> taken = new LinkedHashMap<>();

    PlacePool(Day present, Day file) {
        this.present = present;
        this.file = file;
    }

    /** Notes that something stays at one of the present day's places. */
    String keep(String id) {
        kept.add(id);
        return id;
    }

    /** The id in the merged day of one of the file's places. */
    String take(String id) {
        Place place = file.places().byId(id);
        String free = id;
        if (file.travel().isEmpty()
                && kept.contains(id)
                && !present.places().byId(id).equals(place)) {
            for (int number = 2; present.places().has(free) || file.places().has(free); number++) {
                free = id + "-" + number;
            }
        }
        taken.put(free, new Place(free, place.position(), place.address()));
        return free;
    }

    void forgetTaken() {
        taken.clear();
    }

    /** A file's own travel times fit only its own list of places. */
    List<Place> places() {
        Map<String, Place> places = new LinkedHashMap<>();
        if (!file.travel().isEmpty()) {
            file.places().forEach(place -> places.put(place.id(), place));
            kept.forEach(id -> places.putIfAbsent(id, present.places().byId(id)));
            return List.copyOf(places.values());
        }
        Set<String> deserted = usedIn(present);
        deserted.removeAll(kept);
        deserted.removeAll(taken.keySet());
        present.places().forEach(place -> places.put(place.id(), place));
        places.keySet().removeAll(deserted);
        places.putAll(taken);
        return List.copyOf(places.values());
    }

    private static Set<String> usedIn(Day day) {
        return Stream.concat(
                        Stream.concat(
                                day.visits().stream().map(Visit::place),
                                day.flights().stream().map(Flight::stand)),
                        day.workers().stream().flatMap(worker -> Stream.of(worker.startPlace(), worker.endPlace())))
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
