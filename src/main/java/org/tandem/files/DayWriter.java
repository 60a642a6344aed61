package org.tandem.files;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Dependency;
import org.tandem.day.Flight;
import org.tandem.day.Minutes;
import org.tandem.day.Objective;
import org.tandem.day.Pin;
import org.tandem.day.Place;
import org.tandem.day.Task;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.files.JsonWriter.InMinutes;
import org.tandem.files.JsonWriter.Members;

/** Writes a day file that reads back as an equal day. Defaults are left out. */
final class DayWriter {
    private final DayClock clock;

    private DayWriter(DayClock clock) {
        this.clock = clock;
    }

    static String write(Day day) {
        DayWriter writer = new DayWriter(day.clock());
        Members travel = new Members();
        day.travel().forEach((mode, times) -> travel.put(mode, matrix(times)));
        return JsonWriter.write(new Members()
                .put("format", DayReader.FORMAT)
                .putUnless("", "name", day.name())
                .put("kind", Words.KIND.of(day.kind()))
                .putIfAny("date", Objects.toString(day.clock().date(), null))
                .putUnless(ZoneOffset.UTC.getId(), "zone", day.clock().zone().getId())
                .putIfAny("objective", day.objective().equals(Objective.DEFAULT) ? null : objective(day.objective()))
                .put("places", day.places().stream().map(DayWriter::place).toList())
                .put("workers", day.workers().stream().map(writer::worker).toList())
                .putUnless(
                        List.of(),
                        "flights",
                        day.flights().stream().map(writer::flight).toList())
                .put("visits", day.visits().stream().map(writer::visit).toList())
                .put(
                        "dependencies",
                        day.dependencies().stream().map(DayWriter::dependency).toList())
                .putIfAny("travel", day.travel().isEmpty() ? null : travel));
    }

    private static Members objective(Objective weights) {
        return new Members()
                .put("uncovered", weights.uncovered())
                .put("preference", weights.preference())
                .put("travel", weights.travel())
                .putIfAny("lateness", weights.lateness())
                .putUnless(0.0, "maxLateness", weights.maxLateness());
    }

    private static Members place(Place place) {
        Members members = new Members().put("id", place.id());
        if (place.position() != null) {
            members.put("lat", place.position().lat())
                    .put("lon", place.position().lon());
        }
        return members.putIfAny("address", place.address());
    }

    /** Rows are made one at a time, as they are written. */
    private static Iterable<List<@Nullable InMinutes>> matrix(TravelTimes times) {
        return () -> IntStream.range(0, times.size())
                .mapToObj(from -> row(times, from))
                .iterator();
    }

    private static List<@Nullable InMinutes> row(TravelTimes times, int from) {
        return IntStream.range(0, times.size())
                .map(to -> times.between(from, to))
                .mapToObj(leg -> leg == TravelTimes.NO_WAY ? null : new InMinutes(leg))
                .toList();
    }

    private Members worker(Worker worker) {
        List<Members> breaks = worker.breaks().stream()
                .map(rest -> window(rest.window()).put("minutes", new InMinutes(rest.duration())))
                .toList();
        return new Members()
                .put("id", worker.id())
                .putUnless(worker.id(), "name", worker.name())
                .putIfAny("team", worker.team())
                .putUnless(List.of(), "members", worker.members())
                .putUnless(List.of(), "skills", worker.skills())
                .putUnless(Worker.CAR, "mode", worker.mode())
                .putUnless(false, "sick", worker.sick())
                .put("shiftStart", time(worker.shiftStart()))
                .putIfAny("shiftEnd", time(worker.shiftEnd()))
                .putIfAny("startPlace", worker.startPlace())
                .putIfAny("endPlace", worker.endPlace())
                .putUnless(Double.POSITIVE_INFINITY, "capacity", worker.capacity())
                .putUnless(List.of(), "breaks", breaks);
    }

    private Members visit(Visit visit) {
        boolean anyTime = visit.windows().equals(List.of(Window.ANY_TIME));
        return new Members()
                .put("id", visit.id())
                .putIfAny("client", visit.client())
                .putIfAny("task", visit.task() == null ? null : task(visit.task()))
                .put("place", visit.place())
                .put("minutes", new InMinutes(visit.duration()))
                .putUnless(Visit.ONE_SEAT, "needs", visit.needs())
                .putUnless(false, "partial", visit.partial())
                .putUnless(false, "required", visit.required())
                .putUnless(1.0, "priority", visit.priority())
                .putUnless(Map.of(), "preferences", visit.preferences())
                .putUnless(List.of(), "barred", visit.barred())
                .putUnless(0.0, "load", visit.load())
                .putIfAny("pin", visit.pin().equals(Pin.NONE) ? null : pin(visit.pin()))
                .putIfAny(
                        "windows",
                        anyTime
                                ? null
                                : visit.windows().stream().map(this::window).toList());
    }

    private Members flight(Flight flight) {
        Members members = new Members()
                .put("id", flight.id())
                .putIfAny("airline", flight.airline())
                .put("aircraft", flight.aircraft())
                .put("stand", flight.stand());
        movement(members, "arrival", "expectedArrival", flight.arrival());
        movement(members, "departure", "expectedDeparture", flight.departure());
        return members.putUnless(false, "cancelled", flight.cancelled());
    }

    private void movement(Members flight, String scheduled, String expected, Flight.@Nullable Movement movement) {
        if (movement == null) {
            return;
        }
        flight.put(scheduled, time(movement.scheduled()));
        if (movement.delay() != 0) {
            boolean readsBack =
                    WrittenTime.of(movement.expected(), clock).near(clock, movement.scheduled()) == movement.expected();
            flight.put(expected, readsBack ? time(movement.expected()) : new InMinutes(movement.expected()));
        }
    }

    private static Members task(Task task) {
        return new Members()
                .put("flight", task.flight())
                .put("service", task.service())
                .put("from", task.from().spell())
                .put("until", task.until().spell());
    }

    private Members pin(Pin pin) {
        return new Members().putUnless(List.of(), "workers", pin.workers()).putIfAny("start", time(pin.start()));
    }

    private Members window(Window window) {
        return new Members().put("earliestStart", time(window.earliest())).put("latestStart", time(window.latest()));
    }

    private static Members dependency(Dependency dependency) {
        String type = dependency.timing() instanceof Dependency.Together
                ? "together"
                : dependency.timing() instanceof Dependency.Overlap ? "overlap" : "gap";
        Members members =
                new Members().put("type", type).put("first", dependency.first()).put("second", dependency.second());
        if (dependency.timing() instanceof Dependency.Gap gap) {
            members.putIfAny("minMinutes", InMinutes.ofNullable(gap.min()))
                    .putIfAny("maxMinutes", InMinutes.ofNullable(gap.max()))
                    .putIfAny("from", gap.fromEnd() ? "end" : null);
        }
        return members.putUnless(false, "differentWorkers", dependency.differentWorkers());
    }

    /** "HH:MM" where that means this very time, and otherwise minutes. */
    private @Nullable Object time(@Nullable Long time) {
        if (time == null || time == Minutes.NEVER) {
            return null;
        }
        boolean onTheClock = clock.date() != null && WrittenTime.of(time, clock).onTheClock();
        return onTheClock ? clock.spell(time) : new InMinutes(time);
    }
}
