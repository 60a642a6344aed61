package org.tandem.timing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Minutes;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.timing.Fault.Rule;

/** The one definition of a valid schedule and of its cost. Every engine's result passes here before anyone sees it. */
public final class Checker {
    /** Times less than a thousandth of a minute apart are equal, because plans from elsewhere carry three decimals. */
    static final long TOLERANCE = Minutes.ONE / 1000 - 1;

    private final Day day;
    private final Schedule schedule;
    private final List<Fault> faults = new ArrayList<>();
    private final Map<String, Crew> crews = new HashMap<>();

    private Checker(Day day, Schedule schedule) {
        this.day = day;
        this.schedule = schedule;
        for (Visit visit : day.visits()) {
            crews.put(visit.id(), new Crew(visit, schedule.reserved().get(visit.id())));
        }
    }

    /** Lists every broken rule. The day must have its travel times. */
    public static Verdict check(Day day, Schedule schedule) {
        return new Checker(day, schedule).verdict();
    }

    private Verdict verdict() {
        long travel = checkRoutes();
        List<Crew> inOrder =
                day.visits().stream().map(visit -> crewOf(visit.id())).toList();
        inOrder.forEach(crew -> faults.addAll(VisitCheck.faultsOf(day, crew)));
        day.dependencies().forEach(this::checkDependency);
        for (String visit : schedule.reserved().keySet()) {
            if (!day.visits().has(visit)) {
                faults.add(new Fault(Rule.NAMES, "The uncovered visit " + visit + " is not in the day"));
            }
        }
        Tally tally = Crew.tally(inOrder, travel, day.objective());
        return new Verdict(faults, tally, tally.cost(day.objective()));
    }

    private long checkRoutes() {
        long travel = 0;
        Set<String> routed = new HashSet<>();
        for (Route route : schedule.routes()) {
            if (!routed.add(route.worker())) {
                faults.add(new Fault(Rule.NAMES, route.worker() + " has two routes"));
            } else if (namesAreKnown(route) && !route.calls().isEmpty()) {
                Worker worker = day.workers().byId(route.worker());
                route.calls().forEach(call -> crewOf(call.visit()).add(worker, call));
                travel += RouteCheck.travelOf(day, worker, route, faults);
            }
        }
        return travel;
    }

    private boolean namesAreKnown(Route route) {
        int before = faults.size();
        if (!day.workers().has(route.worker())) {
            faults.add(new Fault(Rule.NAMES, "The worker " + route.worker() + " is not in the day"));
        }
        for (Stop.Call call : route.calls()) {
            if (!day.visits().has(call.visit())) {
                faults.add(new Fault(Rule.NAMES, "The visit " + call.visit() + " is not in the day"));
            } else if (call.seat() < 0
                    || call.seat() >= day.visits().byId(call.visit()).seats()) {
                faults.add(new Fault(Rule.NAMES, call.visit() + " has no seat " + call.seat()));
            }
        }
        return faults.size() == before;
    }

    private void checkDependency(Dependency dependency) {
        for (Precedence precedence : Precedence.of(dependency, day.visits())) {
            Crew before = crewOf(day.visits().get(precedence.before()).id());
            Crew after = crewOf(day.visits().get(precedence.after()).id());
            Long from = before.start();
            Long to = after.start();
            if (from != null && to != null && from + precedence.gap() > to + TOLERANCE) {
                String message = "%s starts %s min too early for its dependency with %s"
                        .formatted(
                                after.visit().id(),
                                Minutes.text(from + precedence.gap() - to),
                                before.visit().id());
                faults.add(new Fault(Rule.DEPENDENCY, message));
            }
        }
        Crew second = crewOf(dependency.second());
        if (dependency.differentWorkers()
                && crewOf(dependency.first()).members().stream()
                        .anyMatch(member -> second.has(member.worker().id()))) {
            String message = dependency.first() + " and " + dependency.second() + " need different workers";
            faults.add(new Fault(Rule.DIFFERENT_WORKERS, message));
        }
    }

    private Crew crewOf(String visit) {
        return Objects.requireNonNull(crews.get(visit));
    }
}
