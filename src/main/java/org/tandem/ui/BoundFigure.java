package org.tandem.ui;

import org.jspecify.annotations.Nullable;
import org.tandem.advice.Assurance;
import org.tandem.day.Day;
import org.tandem.day.Plan;

/** What is proven about how good the plan is. The two lines of a figure hold a clause each. */
final class BoundFigure extends Figure {
    private static final String LABEL = "How good";

    BoundFigure() {
        super(LABEL);
        addClassName("bound");
    }

    void show(Day day, @Nullable Plan plan) {
        relabel(LABEL);
        if (plan == null) {
            show(Reading.NO_PLAN);
            return;
        }
        Assurance assurance = Assurance.of(day, plan);
        if (plan.status() == Plan.Status.OPTIMAL) {
            show(new Reading(assurance.rest(), "", "It is proven that no plan for this day is better."));
        } else if (assurance.coverage().isEmpty() && assurance.rest().isEmpty()) {
            show(new Reading("", "Not proven", "This is the best plan found. A better one may exist."));
        } else if (assurance.coverage().isEmpty() || assurance.rest().isEmpty()) {
            String clause = assurance.coverage() + assurance.rest();
            show(new Reading("", clause, "Proven: " + clause + "."));
        } else {
            relabel(assurance.coverage());
            show(new Reading("", assurance.rest(), "Proven: " + assurance.coverage() + ". " + assurance.rest() + "."));
        }
    }
}
