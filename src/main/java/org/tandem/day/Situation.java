package org.tandem.day;

import java.util.Set;
import java.util.stream.Collectors;

/**
 * How far a day has got. Work that has begun keeps its workers and its start, and so does a break that started before
 * now. Nothing else is planned before now.
 *
 * @param begun the visits that are started or finished
 */
public record Situation(long now, Set<String> begun) {
    /** Nothing has happened yet, so everything may change. */
    public static final Situation AHEAD = new Situation(-Minutes.NEVER, Set.of());

    public Situation {
        begun = Set.copyOf(begun);
    }

    /** The situation of a day that has gone by its schedule until now. */
    public static Situation at(long now, Schedule schedule) {
        Set<String> begun = schedule.routes().stream()
                .flatMap(route -> route.calls().stream())
                .filter(call -> call.start() < now)
                .map(Stop.Call::visit)
                .collect(Collectors.toSet());
        return new Situation(now, begun);
    }

    public boolean hasBegun(String visit) {
        return begun.contains(visit);
    }
}
