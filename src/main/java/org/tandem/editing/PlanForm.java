package org.tandem.editing;

import java.util.Optional;
import org.tandem.recurrence.LongTermPlan;

/** As {@link Form}, for one thing of a long-term plan. */
public interface PlanForm {

    boolean isNew();

    /** Empty when the plan does not have what the form is about. */
    Optional<Entries> entries(LongTermPlan plan);

    /** Throws a {@link BadInputException} with every mistake, each at its {@link Field}. */
    Revised save(LongTermPlan plan, Entries entries);
}
