package org.tandem.rounds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Place;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.day.Worker;

/**
 * All that one worker is told of a plan, and nothing of anyone else's work. Two plans that give a worker equal rounds
 * are the same to them.
 *
 * @param from where the round begins; null when it begins at its first visit
 * @param to where it ends; null when it ends at its last
 * @param travelBack from the last visit to the end
 */
public record Round(
        String worker,
        String name,
        String mode,
        long shiftStart,
        long shiftEnd,
        @Nullable Place from,
        List<Step> steps,
        @Nullable Place to,
        long travelBack) {

    public Round {
        steps = List.copyOf(steps);
    }

    /** A visit or a break. */
    public sealed interface Step {
        long start();

        long end();
    }

    /**
     * A visit.
     *
     * @param travel from the visit before, or from where the round begins
     * @param skills of this worker's seat
     * @param partners the names of the other workers on it
     */
    public record Call(
            String visit,
            @Nullable String client,
            Place place,
            long start,
            long end,
            long travel,
            List<String> skills,
            List<String> partners)
            implements Step {

        /** Whom or what the worker knows it by. */
        public String title() {
            return client == null || client.isBlank() ? visit : client;
        }
    }

    /** A break. */
    public record Rest(long start, long end) implements Step {}

    /** The round of each of the day's workers, in the day's order. A worker with no visit has an empty one. */
    public static Map<String, Round> allOf(Day day, Schedule schedule) {
        Staffing staffing = new Staffing(schedule);

        Map<String, Round> rounds = new LinkedHashMap<>();
        for (Worker worker : day.workers()) {
            rounds.put(worker.id(), of(day, worker, schedule, staffing));
        }
        return rounds;
    }

    /** Empty if the day has no such worker. */
    public static Optional<Round> of(Day day, Schedule schedule, String worker) {
        if (!day.workers().has(worker)) {
            return Optional.empty();
        }
        return Optional.of(of(day, day.workers().byId(worker), schedule, new Staffing(schedule)));
    }

    /** The round of a worker who has been taken off the day. */
    public Round cancelled() {
        return new Round(worker, name, mode, shiftStart, shiftStart, from, List.of(), to, 0);
    }

    public List<Call> calls() {
        return steps.stream()
                .filter(Call.class::isInstance)
                .map(Call.class::cast)
                .toList();
    }

    public Optional<Call> call(String visit) {
        return calls().stream().filter(call -> call.visit().equals(visit)).findFirst();
    }

    private static Round of(Day day, Worker worker, Schedule schedule, Staffing staffing) {
        Route route = new Route(worker.id(), schedule.stopsOf(worker.id()));
        List<Stop> stops = route.calls().isEmpty() ? List.of() : route.stops();
        List<Step> steps = new ArrayList<>();
        String at = worker.startPlace();
        for (Stop stop : stops) {
            if (stop instanceof Stop.Rest rest) {
                steps.add(new Rest(
                        rest.start(),
                        rest.start() + worker.breaks().get(rest.index()).duration()));
            } else if (stop instanceof Stop.Call call) {
                Visit visit = day.visits().byId(call.visit());
                List<String> partners = staffing.workersOn(visit.id()).stream()
                        .filter(other -> !other.equals(worker.id()))
                        .map(other -> day.workers().byId(other).name())
                        .sorted()
                        .toList();
                steps.add(new Call(
                        visit.id(),
                        visit.task() == null ? visit.client() : visit.title(),
                        day.places().byId(visit.place()),
                        call.start(),
                        call.start() + visit.duration(),
                        day.leg(worker, at, visit.place()),
                        visit.needs().get(call.seat()),
                        partners));
                at = visit.place();
            }
        }
        return new Round(
                worker.id(),
                worker.name(),
                worker.mode(),
                worker.shiftStart(),
                worker.shiftEnd(),
                place(day, worker.startPlace()),
                steps,
                place(day, worker.endPlace()),
                steps.isEmpty() ? 0 : day.leg(worker, at, worker.endPlace()));
    }

    private static @Nullable Place place(Day day, @Nullable String id) {
        return id == null ? null : day.places().byId(id);
    }
}
