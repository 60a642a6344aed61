package org.tandem.ui.drawing;

import java.util.List;
import org.tandem.advice.Demand;
import org.tandem.day.Draft;
import org.tandem.day.Kind;

/** One strip of the chart of demand against teams on duty. */
record DemandDrawing(String skill, List<Step> steps) {
    record Step(double from, double to, int needed, int missing, int onDuty) {}

    /** Only ground handling has the chart. */
    static List<DemandDrawing> allOf(Draft draft) {
        return draft.day().kind() != Kind.GROUND_HANDLING
                ? List.of()
                : Demand.of(draft).stream()
                        .map(demand -> new DemandDrawing(
                                demand.skill(),
                                demand.steps().stream().map(DemandDrawing::draw).toList()))
                        .toList();
    }

    private static Step draw(Demand.Step step) {
        return new Step(
                TimeSpan.minutes(step.from()),
                TimeSpan.minutes(step.to()),
                step.needed(),
                step.missing(),
                step.onDuty());
    }
}
