package org.tandem.continuity;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Visit;
import org.tandem.recurrence.Shifts;
import org.tandem.rounds.Mark;

/** Who came to each client on one date. */
public record Attendance(LocalDate date, Map<String, Set<String>> workersByClient) {

    /** By the plan, except where a visit was marked by someone whom the plan does not have on it. */
    public static Attendance of(LocalDate date, Draft draft, List<Mark> marks) {
        Map<String, Set<String>> crews = new HashMap<>();
        draft.schedule()
                .routes()
                .forEach(route -> route.calls().forEach(call -> add(crews, call.visit(), route.worker())));
        Map<String, Set<String>> marked = new HashMap<>();
        marks.forEach(mark -> add(marked, mark.visit(), mark.worker()));
        marked.forEach((visit, came) -> crews.merge(visit, came, (crew, same) -> crew.containsAll(came) ? crew : came));

        Map<String, Set<String>> byClient = new HashMap<>();
        for (Visit visit : draft.day().visits()) {
            clientOf(draft.day(), visit)
                    .ifPresent(client -> crews.getOrDefault(visit.id(), Set.of())
                            .forEach(shift -> add(byClient, client, Shifts.workerOf(shift))));
        }
        return new Attendance(date, byClient);
    }

    /** Ids of visits and places may change with each upload, so a client is known by name, or else by address. */
    static Optional<String> clientOf(Day day, Visit visit) {
        return Stream.of(visit.client(), day.places().byId(visit.place()).address())
                .filter(name -> name != null && !name.isBlank())
                .findFirst()
                .map(name -> name.strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT));
    }

    private static void add(Map<String, Set<String>> groups, String key, String worker) {
        groups.computeIfAbsent(key, unused -> new HashSet<>()).add(worker);
    }
}
