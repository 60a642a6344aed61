package org.tandem.merging;

import static org.tandem.merging.Aspects.AIRCRAFT;
import static org.tandem.merging.Aspects.AIRLINE;
import static org.tandem.merging.Aspects.ARRIVAL;
import static org.tandem.merging.Aspects.BARRED;
import static org.tandem.merging.Aspects.BREAKS;
import static org.tandem.merging.Aspects.CANCELLED;
import static org.tandem.merging.Aspects.CAPACITY;
import static org.tandem.merging.Aspects.CLIENT;
import static org.tandem.merging.Aspects.CLOCK;
import static org.tandem.merging.Aspects.DEPARTURE;
import static org.tandem.merging.Aspects.DURATION;
import static org.tandem.merging.Aspects.END;
import static org.tandem.merging.Aspects.KIND;
import static org.tandem.merging.Aspects.LOAD;
import static org.tandem.merging.Aspects.MEMBERS;
import static org.tandem.merging.Aspects.MODE;
import static org.tandem.merging.Aspects.NAME;
import static org.tandem.merging.Aspects.NEEDS;
import static org.tandem.merging.Aspects.OBJECTIVE;
import static org.tandem.merging.Aspects.PARTIAL;
import static org.tandem.merging.Aspects.PINNED_START;
import static org.tandem.merging.Aspects.PINNED_WORKERS;
import static org.tandem.merging.Aspects.PLACE;
import static org.tandem.merging.Aspects.PREFERENCES;
import static org.tandem.merging.Aspects.PRIORITY;
import static org.tandem.merging.Aspects.REQUIRED;
import static org.tandem.merging.Aspects.SHIFT_END;
import static org.tandem.merging.Aspects.SHIFT_START;
import static org.tandem.merging.Aspects.SICK;
import static org.tandem.merging.Aspects.SKILLS;
import static org.tandem.merging.Aspects.STAND;
import static org.tandem.merging.Aspects.START;
import static org.tandem.merging.Aspects.TASK;
import static org.tandem.merging.Aspects.TEAM;
import static org.tandem.merging.Aspects.TITLE;
import static org.tandem.merging.Aspects.WINDOWS;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Flight;
import org.tandem.day.Identified;
import org.tandem.day.Pin;
import org.tandem.day.Place;
import org.tandem.day.Visit;
import org.tandem.day.Worker;

/**
 * A three-way merge. What a file says otherwise than its origin, the day that it was made from, is an edit. Edits go
 * into the present day, and all else stays as it is there. Where both have changed a field, the file holds.
 */
public final class Merge {
    private static final String VISITS = "visits";
    private static final String WORKERS = "workers";

    private final Day origin;
    private final Day present;
    private final Day file;
    private final Offer offer;
    private final PlacePool places;

    private Merge(Day origin, Day present, Day file, Offer offer) {
        this.origin = origin;
        this.present = present;
        this.file = offer.has(VISITS, List.of("id")) ? file : Namesakes.recognised(origin, file);
        this.offer = offer;
        this.places = new PlacePool(present, file);
    }

    /** The present day with the file's edits. It has yet to be checked. All three days are as their files have them. */
    public static Day of(Day origin, Day present, Day file, Offer offer) {
        return new Merge(origin, present, FlightNews.toldTo(file, origin, present), offer).day();
    }

    /** Of the days that the file may have been made from, the first that it has the fewest edits of. */
    public static Day likeliestOrigin(List<Day> candidates, Day file, Offer offer) {
        return candidates.stream()
                .map(day -> Map.entry(day, editsOf(placedAsIn(file, day), file, offer)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    private static int editsOf(Day origin, Day file, Offer offer) {
        return Differences.between(origin, of(origin, origin, file, offer)).size();
    }

    /** A spreadsheet's address takes the position that the board has given it since, which says nothing about its age. */
    private static Day placedAsIn(Day file, Day day) {
        return day.withPlaces(day.places().changed(place -> {
            Place filed = file.places().has(place.id()) ? file.places().byId(place.id()) : place;
            return place.address() != null && place.address().equals(filed.address()) ? filed : place;
        }));
    }

    private Day day() {
        // A first round tells the pool which places stay in use.
        workers();
        visits();
        flights();
        places.forgetTaken();
        Catalog<Flight> flights = flights();
        Catalog<Worker> workers = workers();
        Catalog<Visit> visits = visits();
        Versions<Day> whole = new Versions<>("day", origin, present, file);
        Day merged = new Day(
                file.name().isEmpty() ? present.name() : whole.pick(TITLE),
                whole.pick(KIND),
                whole.pick(CLOCK),
                Catalog.of(places.places()),
                file.travel(),
                workers,
                visits,
                dependencies(visits),
                whole.pick(OBJECTIVE),
                flights);
        for (Worker worker : Stream.concat(origin.workers().stream(), present.workers().stream())
                .toList()) {
            merged = workers.has(worker.id()) ? merged : merged.withoutWorker(worker.id());
        }
        return merged;
    }

    private Catalog<Worker> workers() {
        return merge(
                WORKERS,
                Day::workers,
                worker -> new Worker(
                        worker.any().id(),
                        worker.pick(NAME),
                        worker.pick(TEAM),
                        worker.pick(SKILLS),
                        worker.pick(MODE),
                        worker.pick(SHIFT_START),
                        worker.pick(SHIFT_END),
                        worker.place(START, worker.pick(START)),
                        worker.place(END, worker.pick(END)),
                        worker.pick(CAPACITY),
                        worker.pick(BREAKS),
                        worker.pick(SICK),
                        worker.pick(MEMBERS)));
    }

    private Catalog<Visit> visits() {
        return merge(
                VISITS,
                Day::visits,
                visit -> new Visit(
                        visit.any().id(),
                        visit.pick(CLIENT),
                        Objects.requireNonNull(visit.place(PLACE, visit.pick(PLACE))),
                        visit.pick(DURATION),
                        visit.pick(NEEDS),
                        visit.pick(PARTIAL),
                        visit.pick(REQUIRED),
                        visit.pick(PRIORITY),
                        visit.pick(WINDOWS),
                        visit.pick(PREFERENCES),
                        visit.pick(BARRED),
                        visit.pick(LOAD),
                        new Pin(visit.pick(PINNED_WORKERS), visit.pick(PINNED_START)),
                        visit.pick(TASK)));
    }

    private Catalog<Flight> flights() {
        return merge(
                Offer.FLIGHTS,
                Day::flights,
                flight -> new Flight(
                        flight.any().id(),
                        flight.pick(AIRLINE),
                        flight.pick(AIRCRAFT),
                        Objects.requireNonNull(flight.place(STAND, flight.pick(STAND))),
                        flight.pick(ARRIVAL),
                        flight.pick(DEPARTURE),
                        flight.pick(CANCELLED)));
    }

    /** An item that the origin has is gone if either side has removed it. New ones come last. */
    private <T extends Identified> Catalog<T> merge(
            String table, Function<Day, Catalog<T>> items, Function<Versions<T>, T> build) {
        Catalog<T> before = items.apply(origin);
        Catalog<T> now = items.apply(present);
        Catalog<T> filed = offer.has(table) ? items.apply(file) : Catalog.of(List.of());
        List<T> merged = new ArrayList<>();
        for (T item : now) {
            T original = before.has(item.id()) ? before.byId(item.id()) : null;
            if (filed.has(item.id())) {
                merged.add(build.apply(new Versions<>(table, original, item, filed.byId(item.id()))));
            } else if (original == null || !offer.has(table)) {
                merged.add(build.apply(new Versions<>(table, null, item, null)));
            }
        }
        for (T item : filed) {
            if (!now.has(item.id()) && !before.has(item.id())) {
                merged.add(build.apply(new Versions<>(table, null, null, item)));
            }
        }
        return Catalog.of(merged);
    }

    private List<Dependency> dependencies(Catalog<Visit> visits) {
        Set<List<String>> edited = new HashSet<>();
        if (offer.has(VISITS, List.of("after"))) {
            Ties filed = new Ties(file);
            edited.addAll(filed.differingFrom(new Ties(origin)));
            edited.retainAll(filed.differingFrom(new Ties(present)));
        }
        return Stream.concat(
                        present.dependencies().stream().filter(tie -> !edited.contains(tie.visits())),
                        file.dependencies().stream().filter(tie -> edited.contains(tie.visits())))
                .filter(tie -> tie.visits().stream().allMatch(visits::has))
                .toList();
    }

    /** One visit, worker or day, as the origin, the present day and the file have it. One of the last two does. */
    private final class Versions<T> {
        private final String table;
        private final @Nullable T original;
        private final @Nullable T current;
        private final @Nullable T filed;

        Versions(String table, @Nullable T original, @Nullable T current, @Nullable T filed) {
            this.table = table;
            this.original = original;
            this.current = current;
            this.filed = filed;
        }

        T any() {
            return Objects.requireNonNull(current == null ? filed : current);
        }

        <V extends @Nullable Object> V pick(Aspect<T, V> aspect) {
            return aspect.field().apply(Objects.requireNonNull(isEdited(aspect) ? filed : current));
        }

        @Nullable
        String place(Aspect<T, ?> aspect, @Nullable String picked) {
            if (picked == null) {
                return null;
            }
            return isEdited(aspect) ? places.take(picked) : places.keep(picked);
        }

        private boolean isEdited(Aspect<T, ?> aspect) {
            if (current == null || filed == null) {
                return filed != null;
            }
            return offer.has(table, aspect.columns())
                    && aspect.differs(present, current, file, filed)
                    && (original == null || aspect.differs(origin, original, file, filed));
        }
    }
}
