package org.tandem.advice;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Route;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.timing.AllowedStarts;

/** Says whose concern an uncovered visit is. Only workers have a team, so it is worked out from who might take it. */
public final class Teams {
    private final Day day;
    private final Map<String, Set<String>> callersByPlace = new HashMap<>();

    public Teams(Draft draft) {
        day = draft.day();
        for (Route route : draft.schedule().routes()) {
            for (Stop.Call call : route.calls()) {
                callersByPlace
                        .computeIfAbsent(day.visits().byId(call.visit()).place(), place -> new HashSet<>())
                        .add(route.worker());
            }
        }
    }

    /** All that the day's workers belong to, in alphabetical order. */
    public Set<String> all() {
        return teamsOf(day.workers(), worker -> true);
    }

    /**
     * Among the workers on shift during one of its windows: the teams of those who know the client, or else of those
     * who may take it, or else of them all. If that leaves none, it is every team's.
     */
    public Set<String> of(Visit visit) {
        AllowedStarts starts = AllowedStarts.of(visit, day.objective());
        List<Worker> onShift = day.workers().stream()
                .filter(worker -> !starts.within(worker.shiftStart(), worker.shiftEnd() - 1)
                        .isEmpty())
                .toList();
        return Stream.<Predicate<Worker>>of(worker -> knows(worker, visit), visit::allows, worker -> true)
                .map(test -> teamsOf(onShift, test))
                .filter(teams -> !teams.isEmpty())
                .findFirst()
                .orElseGet(this::all);
    }

    private boolean knows(Worker worker, Visit visit) {
        return visit.pin().workers().contains(worker.id())
                || visit.pointsFor(worker) > 0
                || callersByPlace.getOrDefault(visit.place(), Set.of()).contains(worker.id());
    }

    private static Set<String> teamsOf(List<Worker> workers, Predicate<Worker> test) {
        return workers.stream()
                .filter(test)
                .map(Worker::team)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
