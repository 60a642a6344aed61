package org.tandem.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Dependency;
import org.tandem.day.Kind;
import org.tandem.day.Minutes;
import org.tandem.day.Objective;
import org.tandem.day.Pin;
import org.tandem.day.Place;
import org.tandem.day.Position;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;

/**
 * Reads an instance of the Home Healthcare Routing and Scheduling Problem (Mankowska, Meisel and Bierwirth 2014), in
 * the JSON of Ceschia, Di Gaspero, Rosati and Schaerf. Each service of a patient becomes a visit.
 */
final class HhcrspReader {
    private static final double THIRD = 1.0 / 3;
    private static final Objective OBJECTIVE =
            new Objective(Objective.DEFAULT.uncovered(), Objective.DEFAULT.preference(), THIRD, THIRD, THIRD);

    private final Field file;
    private final Ids placeIds = new Ids("place");
    private final Ids serviceIds = new Ids("service");
    private final Map<String, Long> usualDurations = new HashMap<>();
    private final List<Place> places = new ArrayList<>();
    private final List<Visit> visits = new ArrayList<>();
    private final List<Dependency> dependencies = new ArrayList<>();

    private HhcrspReader(Field file) {
        this.file = file;
    }

    static boolean recognises(Field file) {
        return file.get("patients").isPresent() && !file.get("format").isPresent();
    }

    static Day read(Field file, Mistakes mistakes) {
        return new HhcrspReader(file).day(mistakes);
    }

    private Day day(Mistakes mistakes) {
        file.get("services").required().items().forEach(this::service);
        Field offices = file.get("central_offices").required();
        List<Field> officeItems = offices.items();
        offices.holds(!offices.isList() || officeItems.size() == 1, "An instance has one central office.");
        String office = officeItems.stream().findFirst().map(this::place).orElse("");
        List<Field> patients = file.get("patients").items();
        patients.forEach(this::patient);
        Ids workerIds = new Ids("caregiver");
        List<Worker> workers = file.get("caregivers").required().list(item -> caregiver(item, workerIds, office));
        Optional<TravelTimes> travel = Matrices.read(file.get("distances"), 1 + patients.size());
        String name = file.get("name").text().orElse("");

        mistakes.refuseIfAny();
        return new Day(
                name,
                Kind.HOME_CARE,
                DayClock.UNDATED,
                Catalog.of(places),
                Map.of(Worker.CAR, travel.orElseThrow()),
                Catalog.of(workers),
                Catalog.of(visits),
                dependencies,
                OBJECTIVE);
    }

    private void service(Field field) {
        Optional<Long> duration = Times.duration(field.get("default_duration").required());
        serviceIds.declare(field).ifPresent(id -> usualDurations.put(id, duration.orElse(0L)));
    }

    /** Only instances with an area lie on the earth, as [lon, lat]. The others are points on a plane. */
    private String place(Field field) {
        String id = placeIds.declare(field).orElse("");
        Optional<Position> position = file.get("area").isPresent()
                ? pair(field.get("location"), -180, 180).map(at -> new Position(at.get(1), at.get(0)))
                : Optional.empty();
        places.add(new Place(id, position.orElse(null), null));
        return id;
    }

    private static Optional<Worker> caregiver(Field field, Ids ids, String office) {
        List<String> skills = field.get("abilities").required().list(Field::word);
        return ids.declare(field)
                .map(id -> new Worker(
                        id,
                        id,
                        null,
                        skills,
                        Worker.CAR,
                        0,
                        Minutes.NEVER,
                        office,
                        office,
                        Double.POSITIVE_INFINITY,
                        List.of()));
    }

    private void patient(Field field) {
        String patient = place(field);
        // The published solutions floor the window's start: 401.99999999999994 is 401.
        Window window = interval(field.get("time_window").required())
                .map(ends -> new Window(Minutes.toMillis(Math.floor(ends.get(0))), Minutes.toMillis(ends.get(1))))
                .orElse(Window.ANY_TIME);
        Field needs = field.get("required_caregivers").required();
        List<Visit> own = needs.list(need -> visit(need, patient, window));
        visits.addAll(own);
        needs.holds(own.size() <= 2, "A patient needs two services at most.");
        if (own.size() == 2) {
            needs.holds(!own.get(0).id().equals(own.get(1).id()), "The two services must differ.");
            List<Double> gap = interval(field.get("synchronization").required().get("distance"))
                    .orElse(List.of(0.0, 0.0));
            Dependency.Timing timing = gap.get(1) == 0
                    ? new Dependency.Together()
                    : new Dependency.Gap(Minutes.toMillis(gap.get(0)), Minutes.toMillis(gap.get(1)), false);
            dependencies.add(new Dependency(own.get(0).id(), own.get(1).id(), timing, true));
        }
    }

    private Optional<Visit> visit(Field need, String patient, Window window) {
        Optional<Long> duration = Times.duration(need.get("duration"));
        return serviceIds
                .refer(need.get("service").required())
                .map(service -> new Visit(
                        patient + "/" + service,
                        patient,
                        patient,
                        duration.orElse(usualDurations.getOrDefault(service, 0L)),
                        List.of(List.of(service)),
                        /* partial= */ false,
                        /* required= */ true,
                        1,
                        List.of(window),
                        Map.of(),
                        List.of(),
                        0,
                        Pin.NONE));
    }

    private static Optional<List<Double>> interval(Field field) {
        return pair(field, 0, Times.MOST_MINUTES)
                .filter(ends -> field.holds(ends.get(0) <= ends.get(1), "The second number is below the first."));
    }

    private static Optional<List<Double>> pair(Field field, double least, double most) {
        List<Double> numbers = field.list(item -> item.number(least, most));
        return field.isList() && field.holds(numbers.size() == 2, "Expected two numbers.")
                ? Optional.of(numbers)
                : Optional.empty();
    }
}
