package org.tandem.merging;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Break;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Flight;
import org.tandem.day.Kind;
import org.tandem.day.Objective;
import org.tandem.day.Place;
import org.tandem.day.Task;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;

/** Every field of a visit, a worker, a flight and a day. */
final class Aspects {
    private static final String SITE = "address, lat, place";

    static final Aspect<Visit, @Nullable String> CLIENT =
            Aspect.<Visit, @Nullable String>of("Client", "client", Visit::client, Words::text);
    static final Aspect<Visit, String> PLACE =
            Aspect.<Visit, String>of("Place", SITE, Visit::place, Words::place).comparedBy(Aspects::site);
    static final Aspect<Visit, Long> DURATION = Aspect.of("Takes", "minutes", Visit::duration, Words::minutes);
    static final Aspect<Visit, List<List<String>>> NEEDS =
            Aspect.of("Needs", "skills, staff", Visit::needs, Aspects::seats);
    static final Aspect<Visit, Boolean> PARTIAL =
            Aspect.of("May go ahead short-handed", "partial", Visit::partial, Words::yesOrNo);
    static final Aspect<Visit, Boolean> REQUIRED = Aspect.of("Required", "required", Visit::required, Words::yesOrNo);
    static final Aspect<Visit, Double> PRIORITY = Aspect.of("Priority", "priority", Visit::priority, Words::number);
    static final Aspect<Visit, List<Window>> WINDOWS = Aspect.of(
            "May start",
            "earliest start, latest start, window",
            Visit::windows,
            (day, windows) -> Words.list(windows, window -> Words.window(day, window)));
    static final Aspect<Visit, Map<String, Double>> PREFERENCES =
            Aspect.of("Prefers", "preferred", Visit::preferences, Aspects::likings);
    static final Aspect<Visit, List<String>> BARRED = Aspect.of("Barred", "barred", Visit::barred, Words::workers);
    static final Aspect<Visit, Double> LOAD = Aspect.of("Load", "load", Visit::load, Words::number);
    static final Aspect<Visit, List<String>> PINNED_WORKERS =
            Aspect.of("Pinned to", "pinned workers", visit -> visit.pin().workers(), Words::workers);
    static final Aspect<Visit, @Nullable Long> PINNED_START = Aspect.<Visit, @Nullable Long>of(
            "Pinned start", "pinned start", visit -> visit.pin().start(), Words::time);

    static final Aspect<Visit, @Nullable Task> TASK =
            Aspect.<Visit, @Nullable Task>of("Serves", "task", Visit::task, Aspects::service);

    static final List<Aspect<Visit, ?>> OF_VISITS = List.of(
            CLIENT,
            PLACE,
            DURATION,
            WINDOWS,
            NEEDS,
            PARTIAL,
            REQUIRED,
            PRIORITY,
            PREFERENCES,
            BARRED,
            LOAD,
            PINNED_WORKERS,
            PINNED_START,
            TASK);

    static final Aspect<Worker, String> NAME = Aspect.of("Name", "name", Worker::name, Words::text);
    static final Aspect<Worker, @Nullable String> TEAM =
            Aspect.<Worker, @Nullable String>of("Team", "team", Worker::team, Words::text);
    static final Aspect<Worker, List<String>> SKILLS =
            Aspect.of("Skills", "skills", Worker::skills, (day, skills) -> Words.list(skills, skill -> skill));
    static final Aspect<Worker, String> MODE = Aspect.of("Travels by", "mode", Worker::mode, Words::text);
    static final Aspect<Worker, Long> SHIFT_START =
            Aspect.of("Shift starts", "shift start, shift", Worker::shiftStart, Words::time);
    static final Aspect<Worker, Long> SHIFT_END =
            Aspect.of("Shift ends", "shift end, shift", Worker::shiftEnd, Words::time);
    static final Aspect<Worker, @Nullable String> START = Aspect.<Worker, @Nullable String>of(
                    "Starts at", SITE, Worker::startPlace, Words::place)
            .comparedBy(Aspects::site);
    static final Aspect<Worker, @Nullable String> END = Aspect.<Worker, @Nullable String>of(
                    "Ends at",
                    SITE + ", end address, end lat, end place, ends at last visit",
                    Worker::endPlace,
                    Words::place)
            .comparedBy(Aspects::site);
    static final Aspect<Worker, Double> CAPACITY = Aspect.of("Capacity", "capacity", Worker::capacity, Words::number);
    static final Aspect<Worker, List<Break>> BREAKS =
            Aspect.of("Breaks", "break minutes", Worker::breaks, Aspects::rests);
    static final Aspect<Worker, Boolean> SICK =
            Aspect.of("Off sick", "shift cut by illness", Worker::sick, Words::yesOrNo);

    static final Aspect<Worker, List<String>> MEMBERS =
            Aspect.of("Members", "members", Worker::members, (day, names) -> Words.list(names, name -> name));

    static final List<Aspect<Worker, ?>> OF_WORKERS =
            List.of(NAME, TEAM, SKILLS, MODE, SHIFT_START, SHIFT_END, START, END, CAPACITY, BREAKS, SICK, MEMBERS);

    static final Aspect<Flight, @Nullable String> AIRLINE =
            Aspect.<Flight, @Nullable String>of("Airline", "airline", Flight::airline, Words::text);
    static final Aspect<Flight, String> AIRCRAFT = Aspect.of("Aircraft", "aircraft", Flight::aircraft, Words::text);
    static final Aspect<Flight, String> STAND = Aspect.<Flight, String>of("Stand", "stand", Flight::stand, Words::place)
            .comparedBy(Aspects::site);
    static final Aspect<Flight, Flight.@Nullable Movement> ARRIVAL = Aspect.<Flight, Flight.@Nullable Movement>of(
            "Arrives", "arrival, expected arrival", Flight::arrival, Aspects::movement);
    static final Aspect<Flight, Flight.@Nullable Movement> DEPARTURE = Aspect.<Flight, Flight.@Nullable Movement>of(
            "Departs", "departure, expected departure", Flight::departure, Aspects::movement);
    static final Aspect<Flight, Boolean> CANCELLED =
            Aspect.of("Cancelled", "cancelled", Flight::cancelled, Words::yesOrNo);

    static final List<Aspect<Flight, ?>> OF_FLIGHTS = List.of(AIRLINE, AIRCRAFT, STAND, ARRIVAL, DEPARTURE, CANCELLED);

    static final Aspect<Day, String> TITLE = Aspect.of("Name", "name", Day::name, Words::text);
    static final Aspect<Day, Kind> KIND = Aspect.of(
            "Trade",
            "kind",
            Day::kind,
            (day, kind) -> kind.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    static final Aspect<Day, DayClock> CLOCK = Aspect.of(
            "Date", "date, zone", Day::clock, (day, clock) -> Words.text(day, clock.date()) + ", " + clock.zone());
    static final Aspect<Day, Objective> OBJECTIVE = Aspect.of(
            "Weights",
            "uncovered weight, preference weight, travel weight, lateness weight, max lateness weight",
            Day::objective,
            Words::weights);

    static final List<Aspect<Day, ?>> OF_DAYS = List.of(TITLE, KIND, CLOCK, OBJECTIVE);

    private Aspects() {}

    /** A spreadsheet makes up the ids of places, so an id counts only where nothing else says where the place is. */
    private static Object site(Day day, @Nullable String id) {
        if (id == null) {
            return "";
        }
        Place place = day.places().byId(id);
        return place.position() == null && place.address() == null
                ? place
                : new Place("", place.position(), place.address());
    }

    private static String service(Day day, @Nullable Task task) {
        return task == null
                ? Words.NONE
                : task.flight() + " " + task.service() + ", " + task.from().spell() + " to "
                        + task.until().spell();
    }

    private static String movement(Day day, Flight.@Nullable Movement movement) {
        if (movement == null) {
            return Words.NONE;
        }
        return Words.time(day, movement.scheduled())
                + (movement.delay() == 0 ? "" : ", expected " + Words.time(day, movement.expected()));
    }

    private static String seats(Day day, List<List<String>> needs) {
        return needs.stream()
                .map(skills ->
                        "a " + day.kind().workers(1) + (skills.isEmpty() ? "" : " with " + String.join(", ", skills)))
                .collect(Collectors.joining(" and "));
    }

    private static String likings(Day day, Map<String, Double> points) {
        return Words.list(
                points.entrySet(),
                liking -> Words.worker(day, liking.getKey())
                        + (liking.getValue() == 1 ? "" : " (" + Words.number(day, liking.getValue()) + ")"));
    }

    private static String rests(Day day, List<Break> breaks) {
        return Words.list(
                breaks, rest -> Words.minutes(day, rest.duration()) + " starting " + Words.window(day, rest.window()));
    }
}
