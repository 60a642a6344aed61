package org.tandem.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.tandem.recurrence.SmallWeek.MONDAY;
import static org.tandem.recurrence.SmallWeek.PLAN;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tandem.day.BadInputException;
import org.tandem.day.Mistake;
import org.tandem.recurrence.Absence;
import org.tandem.recurrence.LongTermPlan;
import org.tandem.recurrence.SmallWeek;
import org.tandem.recurrence.Weeks;

class RecurringFormTest {
    private static final RecurringForm WASH = new RecurringForm(new VisitForm("wash"));
    private static final RecurringForm ANNA = new RecurringForm(new WorkerForm("anna"));

    @Test
    void anUntouchedFormChangesNothing() {
        for (PlanForm form : List.of(
                WASH,
                ANNA,
                new RecurringForm(new VisitForm("turn")),
                new PlanNameForm(),
                new AbsencesForm(Absence.Party.CLIENT, "Ida"))) {
            assertThat(form.save(PLAN, form.entries(PLAN).orElseThrow()).plan()).isEqualTo(PLAN);
        }
    }

    @Test
    void theMistakesOfTheVisitAndOfItsDatesComeAtOnce() {
        Entries typed = WASH.entries(PLAN)
                .orElseThrow()
                .with(VisitForm.LENGTH, "a while")
                .with(RecurrenceFields.WEEKDAYS, Set.of())
                .with(RecurrenceFields.CYCLE, new RecurrenceFields.Cycle(Weeks.Parity.ANY, 2))
                .with(RecurrenceFields.FROM, "2027-03-02")
                .with(RecurrenceFields.UNTIL, "2027-03-01");
        assertThat(catchThrowableOfType(BadInputException.class, () -> WASH.save(PLAN, typed))
                        .mistakes())
                .map(Mistake::where)
                .containsExactly("length", "anchor", "until", "weekdays");
    }

    @Test
    void aPauseFollowsItsClientToANewName() {
        LongTermPlan plan = SmallWeek.without(Absence.Party.CLIENT, "Per", MONDAY, MONDAY);
        Map.of(new ClientForm("Per"), ClientForm.NAME, new VisitForm("turn"), VisitForm.CLIENT)
                .forEach((ofDay, name) -> {
                    RecurringForm form = new RecurringForm(ofDay);
                    LongTermPlan renamed = form.save(
                                    plan, form.entries(plan).orElseThrow().with(name, "Peter"))
                            .plan();
                    assertThat(renamed.absences()).map(Absence::who).containsExactly("Peter");
                });
    }

    @Test
    void anotherShiftTakesTheFreeWeekdays() {
        Entries friday =
                new RecurringForm(new WorkerForm("anna~2")).entries(PLAN).orElseThrow();
        LongTermPlan plan = new RecurringForm(new WorkerForm(null))
                .save(PLAN, RecurringForm.forAnotherShift(PLAN, friday))
                .plan();
        assertThat(plan.shifts().get("anna~3").spellWeekdays()).isEqualTo("Mon-Thu, Sat, Sun");
    }

    @Test
    void aBarOutlastsTheFirstOfAWorkersShifts() {
        LongTermPlan plan = ANNA.delete(PLAN).plan();
        assertThat(plan.shifts())
                .containsOnlyKeys("anna", "bo")
                .containsEntry("anna", PLAN.shifts().get("anna~2"));
        assertThat(plan.pattern().visits().byId("turn").barred()).containsExactly("anna");
        assertThat(ANNA.delete(plan).plan().pattern().visits().byId("turn").barred())
                .isEmpty();
    }
}
