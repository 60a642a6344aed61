package org.tandem.ui.drawing;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tandem.continuity.Familiarity;
import org.tandem.day.Day;
import org.tandem.day.Plan;
import org.tandem.rounds.Progress;

/** A day with its plan, as one browser has it. */
record Scene(DayDrawing day, PlanDrawing plan) {

    /** What turns one scene into another. The axis is null while it stays the same. */
    record Changes(
            DayDrawing.Words words,
            List<Fact> overview,
            List<Patch> places,
            List<Patch> workers,
            List<Patch> visits,
            List<Patch> links,
            boolean planned,
            @Nullable Axis axis,
            List<Patch> rows,
            List<Patch> uncovered,
            List<Patch> flights,
            List<Patch> demand) {}

    static Scene of(Day day, @Nullable Plan plan, Progress progress, Familiarity known) {
        return new Scene(DayDrawing.of(day, known), PlanDrawing.of(day, plan, progress));
    }

    Changes since(@Nullable Scene old) {
        return new Changes(
                day.words(),
                day.overview(),
                patch(old, scene -> scene.day.places()),
                patch(old, scene -> scene.day.workers()),
                patch(old, scene -> scene.day.visits()),
                patch(old, scene -> scene.day.links()),
                plan.planned(),
                old != null && old.plan.axis().equals(plan.axis()) ? null : plan.axis(),
                patch(old, scene -> scene.plan.rows()),
                patch(old, scene -> scene.plan.uncovered()),
                patch(old, scene -> scene.plan.flights()),
                patch(old, scene -> scene.plan.demand()));
    }

    private <T> List<Patch> patch(@Nullable Scene old, Function<Scene, List<T>> list) {
        return Patch.between(old == null ? List.of() : list.apply(old), list.apply(this));
    }
}
