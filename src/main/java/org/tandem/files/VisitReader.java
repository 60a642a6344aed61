package org.tandem.files;

import static org.tandem.files.DayReader.LARGEST_NUMBER;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tandem.day.Catalog;
import org.tandem.day.DayClock;
import org.tandem.day.Objective;
import org.tandem.day.Pin;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Seating;

/** Reads the visits of a day file. */
final class VisitReader {
    private static final List<String> FIELDS = List.of(
            "id",
            "client",
            "place",
            "minutes",
            "needs",
            "partial",
            "required",
            "priority",
            "windows",
            "preferences",
            "barred",
            "load",
            "pin",
            "task");
    private static final List<String> WINDOW_FIELDS = List.of("earliestStart", "latestStart");
    private static final List<String> PIN_FIELDS = List.of("workers", "start");

    private final Ids ids = new Ids("visit");
    private final DayClock clock;
    private final Times times;
    private final Objective objective;
    private final Ids places;
    private final Ids workerIds;
    private final Catalog<Worker> soundWorkers;
    private final Ids flights;
    private final Mistakes mistakes;
    private final Set<String> preferredButAbsent = new HashSet<>();

    VisitReader(
            DayClock clock,
            Objective objective,
            Ids places,
            Ids workerIds,
            Catalog<Worker> soundWorkers,
            Ids flights,
            Mistakes mistakes) {
        this.flights = flights;
        this.clock = clock;
        this.times = new Times(clock);
        this.objective = objective;
        this.places = places;
        this.workerIds = workerIds;
        this.soundWorkers = soundWorkers;
        this.mistakes = mistakes;
    }

    Ids ids() {
        return ids;
    }

    /** The visit, unless there is a mistake in it. */
    Optional<Visit> read(Field field) {
        int before = mistakes.count();
        if (!field.isObjectOf(FIELDS)) {
            return Optional.empty();
        }
        Visit visit = new Visit(
                ids.declare(field).orElse(""),
                field.get("client").text().orElse(null),
                places.refer(field.get("place").required()).orElse(""),
                Times.duration(field.get("minutes").required()).orElse(0L),
                needs(field.get("needs")),
                field.get("partial").flag(),
                field.get("required").flag(),
                field.get("priority").number(0, LARGEST_NUMBER).orElse(1.0),
                field.get("windows").list(this::window),
                preferences(field.get("preferences")),
                field.get("barred").list(workerIds::refer),
                field.get("load").number(0, LARGEST_NUMBER).orElse(0.0),
                pin(field.get("pin")),
                FlightReader.task(field.get("task"), flights).orElse(null));
        if (mistakes.count() == before) {
            checkPinnedStart(field.get("pin").get("start"), visit);
            checkPinnedWorkers(field.get("pin").get("workers"), visit);
        }
        return mistakes.count() == before ? Optional.of(visit) : Optional.empty();
    }

    private static List<List<String>> needs(Field field) {
        List<List<String>> seats = field.list(seat -> {
            if (seat.isText()) {
                seat.complain("Each seat is a list of skills: [[\"hoist\"], [\"care\"]] is two workers, "
                        + "and [[\"hoist\", \"care\"]] is one with both.");
                return Optional.of(List.of());
            }
            return Optional.of(seat.list(Field::word));
        });
        if (field.isList()) {
            field.holds(!seats.isEmpty(), "A visit needs a seat. Write [[]] for any one worker, or leave this out.");
            field.holds(seats.size() <= Visit.MOST_SEATS, "A visit has at most " + Visit.MOST_SEATS + " seats.");
        }
        return seats.isEmpty() ? Visit.ONE_SEAT : seats;
    }

    private Optional<Window> window(Field field) {
        return field.isObjectOf(WINDOW_FIELDS)
                ? times.span(field.get("earliestStart"), field.get("latestStart"))
                : Optional.empty();
    }

    /** A liked worker may well be off duty, and no rule rests on it, so an unknown one is only a doubt. */
    private Map<String, Double> preferences(Field field) {
        Map<String, Double> points = new HashMap<>();
        for (Field liking : field.members()) {
            String worker = liking.name();
            liking.required().number(-LARGEST_NUMBER, LARGEST_NUMBER).ifPresent(value -> points.put(worker, value));
            if (!workerIds.has(worker) && preferredButAbsent.add(worker)) {
                liking.doubt(workerIds.unknown(worker) + " Preferences for this id count for nothing.");
            }
        }
        return points;
    }

    private Pin pin(Field field) {
        field.isObjectOf(PIN_FIELDS);
        return new Pin(
                field.get("workers").list(workerIds::refer).stream().distinct().toList(),
                times.time(field.get("start")).orElse(null));
    }

    private void checkPinnedStart(Field field, Visit visit) {
        Long start = visit.pin().start();
        if (start != null && AllowedStarts.of(visit, objective).isEmpty()) {
            long nextDay = clock.nextDay(start);
            boolean meantNextDay = visit.windows().stream().anyMatch(window -> window.contains(nextDay));
            field.complain("The pinned start lies outside the visit's windows."
                    + (meantNextDay ? " Maybe the next morning is meant: \"" + clock.spell(nextDay) + "\"." : ""));
        }
    }

    private void checkPinnedWorkers(Field field, Visit visit) {
        List<Worker> pinned = visit.pin().workers().stream()
                .filter(soundWorkers::has)
                .map(soundWorkers::byId)
                .toList();
        if (pinned.size() > visit.seats()) {
            field.complain(
                    "More workers are pinned (" + pinned.size() + ") than there are seats (" + visit.seats() + ").");
        } else if (Seating.mostFilled(visit, pinned) < pinned.size()) {
            field.complain("The visit has no seat" + (pinned.size() == 1 ? " for " : " for each of ")
                    + Spelling.quoteAll(visit.pin().workers()) + ": a pinned worker is barred or lacks the skills.");
        }
    }
}
