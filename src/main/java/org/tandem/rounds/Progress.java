package org.tandem.rounds;

import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Stop;

/**
 * How far a day has got, by the clock and by its workers' marks.
 *
 * <ul>
 *   <li>A visit that a worker on it has marked has begun, even before its time.
 *   <li>A worker who has marked anything that day is taken at their word: what they have not marked has not begun.
 *   <li>Anyone else is assumed to follow the plan.
 * </ul>
 */
public final class Progress {
    /** Of a day that is neither published nor marked. The clock does not bind it. */
    public static final Progress NONE = new Progress(Situation.AHEAD, List.of(), Map.of());

    /** Where one worker stands with one visit. */
    public enum State {
        /** Nothing is known but the plan. */
        PLANNED,
        /** Its start has passed, and a worker who marks has not started it. */
        DUE,
        STARTED,
        /** Started, and not done by its planned end. */
        OVERRUNNING,
        DONE
    }

    private record Seat(String worker, String visit) {}

    private final Situation situation;
    private final List<Mark> marks;
    private final Map<Seat, State> states;

    private Progress(Situation situation, List<Mark> marks, Map<Seat, State> states) {
        this.situation = situation;
        this.marks = List.copyOf(marks);
        this.states = states;
    }

    public static Progress of(Day day, Schedule schedule, List<Mark> marks, Instant instant) {
        long elapsed = day.clock().elapsedAt(instant);
        Map<String, Map<String, Mark>> byWorker = marks.stream()
                .collect(Collectors.groupingBy(Mark::worker, Collectors.toMap(Mark::visit, mark -> mark)));
        Map<Seat, State> states = new LinkedHashMap<>();
        for (Route route : schedule.routes()) {
            Map<String, Mark> own = byWorker.get(route.worker());
            if (own != null) {
                for (Stop.Call call : route.calls()) {
                    long end = call.start() + day.visits().byId(call.visit()).duration();
                    states.put(new Seat(route.worker(), call.visit()), stateOf(call, end, own, elapsed));
                }
            }
        }
        // Rounded up, so that whatever is planned from now on starts on a whole minute.
        long now = Math.floorDiv(elapsed + Minutes.ONE - 1, Minutes.ONE) * Minutes.ONE;
        Set<String> begun = new HashSet<>(Situation.at(now, schedule).begun());
        states.keySet().forEach(seat -> begun.remove(seat.visit()));
        begun.addAll(visitsIn(states, Set.of(State.STARTED, State.OVERRUNNING, State.DONE)));
        return new Progress(new Situation(now, begun), marks, states);
    }

    public Situation situation() {
        return situation;
    }

    /** Whether the day is published or marked, so that the clock binds it. */
    public boolean isLive() {
        return !situation.equals(Situation.AHEAD);
    }

    public List<Mark> marks() {
        return marks;
    }

    public State stateOf(String worker, String visit) {
        return states.getOrDefault(new Seat(worker, visit), State.PLANNED);
    }

    /** The visits that are known to have begun, and not merely assumed to. */
    public Set<String> confirmed() {
        return visitsIn(states, Set.of(State.STARTED, State.OVERRUNNING, State.DONE));
    }

    public Set<String> overruns() {
        return visitsIn(states, Set.of(State.OVERRUNNING));
    }

    /** The marks on visits that the published plan gave a worker, and that this plan does not. */
    public List<Mark> strays() {
        return marks.stream()
                .filter(mark -> !states.containsKey(new Seat(mark.worker(), mark.visit())))
                .toList();
    }

    private static State stateOf(Stop.Call call, long end, Map<String, Mark> own, long now) {
        Mark mark = own.get(call.visit());
        if (mark == null) {
            return call.start() < now ? State.DUE : State.PLANNED;
        }
        if (mark.doneAt() != null || own.values().stream().anyMatch(other -> other.cameAfter(mark))) {
            // Whoever has moved on to another visit has finished this one, and only forgot to say so.
            return State.DONE;
        }
        return end < now ? State.OVERRUNNING : State.STARTED;
    }

    private static Set<String> visitsIn(Map<Seat, State> states, Set<State> wanted) {
        return states.entrySet().stream()
                .filter(entry -> wanted.contains(entry.getValue()))
                .map(entry -> entry.getKey().visit())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
