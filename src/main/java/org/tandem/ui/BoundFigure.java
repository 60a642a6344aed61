package org.tandem.ui;

import java.util.Locale;
import org.tandem.day.Plan;
import org.tandem.ui.Figure.Reading;

/** How far a plan may be from the best possible, as far as its lower bound tells. */
final class BoundFigure {
    static final String LABEL = "From best possible";

    private BoundFigure() {}

    static Reading of(Plan plan) {
        if (plan.status() == Plan.Status.OPTIMAL) {
            return new Reading("0%", "proven", "No plan for this day is better.");
        }
        Double bound = plan.lowerBound();
        if (bound == null) {
            return new Reading(
                    "",
                    "Not known",
                    "This is the best plan found. Nothing is proven about how much better one could be.");
        }
        // Preference points can make a cost negative or zero, so the gap is a share of the larger magnitude.
        double scale = Math.max(Math.abs(plan.cost()), Math.abs(bound));
        double gap = scale == 0 ? 0 : (plan.cost() - bound) / scale;
        String percent = String.format(Locale.ROOT, "%.1f%%", Math.ceil(gap * 1000 - 1e-9) / 10 + 0.0);
        return new Reading(percent, "at most", "No plan for this day is more than " + percent + " better.");
    }
}
