package org.tandem.repair.model;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.timing.Precedence;

/** A schedule under repair. The slots of the visits come first, in the day's order. */
@PlanningSolution
@SuppressWarnings("NullAway.Init") // Timefold fills its clones by reflection.
public class Mending {

    private Day day;
    private long seed;

    @PlanningEntityCollectionProperty
    private List<Tour> tours;

    @PlanningEntityCollectionProperty
    private List<Slot> slots;

    @PlanningEntityCollectionProperty
    @ValueRangeProvider(id = "duties")
    private List<Duty> duties;

    @ProblemFactCollectionProperty
    private List<Precedence> precedences;

    @ProblemFactCollectionProperty
    private List<Apart> aparts;

    @PlanningScore(bendableHardLevelsSize = Goal.HARD, bendableSoftLevelsSize = Goal.SOFT)
    private @Nullable BendableLongScore score;

    public Mending() {}

    Mending(Day day, long seed, List<Tour> tours, List<Slot> slots, List<Precedence> precedences) {
        this.day = day;
        this.seed = seed;
        this.tours = tours;
        this.slots = slots;
        this.precedences = precedences;
        duties = new ArrayList<>();
        slots.forEach(slot -> duties.addAll(slot.duties()));
        aparts = day.dependencies().stream()
                .filter(Dependency::differentWorkers)
                .map(tie -> new Apart(
                        day.visits().positionOf(tie.first()), day.visits().positionOf(tie.second())))
                .toList();
    }

    @ValueRangeProvider(id = "times")
    public CountableValueRange<Long> getTimes() {
        return new AnyTime();
    }

    public long seed() {
        return seed;
    }

    public List<Tour> tours() {
        return tours;
    }

    public List<Slot> slots() {
        return slots;
    }

    public List<Slot> visits() {
        return slots.subList(0, day.visits().size());
    }

    public List<Duty> duties() {
        return duties;
    }

    public List<Precedence> precedences() {
        return precedences;
    }

    public List<Apart> aparts() {
        return aparts;
    }

    public BendableLongScore score() {
        return Objects.requireNonNull(score);
    }

    /** It rests on no shadow variable that a sweep leaves unset. */
    public Schedule schedule() {
        List<Route> routes = tours.stream()
                .filter(tour -> !tour.duties().stream().allMatch(Duty::isBreak))
                .map(tour -> new Route(
                        tour.worker().id(),
                        tour.duties().stream().map(Mending::stopOf).toList()))
                .toList();
        Map<String, Long> reserved = new LinkedHashMap<>();
        Set<Duty> taken = tours.stream().flatMap(tour -> tour.duties().stream()).collect(Collectors.toSet());
        visits().stream()
                .filter(slot -> !taken.containsAll(slot.duties()))
                .forEach(slot -> reserved.put(slot.visit().id(), slot.start()));
        return new Schedule(routes, reserved);
    }

    private static Stop stopOf(Duty duty) {
        Slot slot = duty.slot();
        return duty.isBreak()
                ? new Stop.Rest(duty.number(), slot.start())
                : new Stop.Call(slot.visit().id(), duty.number(), slot.start());
    }
}
