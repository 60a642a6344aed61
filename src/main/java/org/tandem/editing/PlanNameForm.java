package org.tandem.editing;

import java.util.Optional;
import org.tandem.recurrence.LongTermPlan;

/** The name and zone of a long-term plan, in the fields of {@link DayForm}. Its days take both. */
public record PlanNameForm() implements PlanForm {

    @Override
    public boolean isNew() {
        return false;
    }

    @Override
    public Optional<Entries> entries(LongTermPlan plan) {
        return new DayForm(false).entries(plan.pattern());
    }

    @Override
    public Revised save(LongTermPlan plan, Entries entries) {
        Saved saved = new DayForm(false).save(plan.pattern(), entries);
        return new Revised(plan.withPattern(saved.day()), "Change the name or zone");
    }
}
