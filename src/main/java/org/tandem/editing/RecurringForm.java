package org.tandem.editing;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.Identified;
import org.tandem.day.Worker;
import org.tandem.recurrence.Absence;
import org.tandem.recurrence.LongTermPlan;
import org.tandem.recurrence.Recurrence;
import org.tandem.recurrence.Shifts;

/** A day's form, used on a long-term plan's pattern. That of a visit or of a worker also has {@link RecurrenceFields}. */
public record RecurringForm(Form.OfItem ofDay) implements PlanForm {

    @Override
    public boolean isNew() {
        return ofDay.isNew();
    }

    public boolean hasDates() {
        return ofDay instanceof VisitForm || ofDay instanceof WorkerForm;
    }

    @Override
    public Optional<Entries> entries(LongTermPlan plan) {
        return ofDay.entries(plan.pattern())
                .map(entries -> hasDates() ? entries.with(RecurrenceFields.of(storedDates(plan))) : entries);
    }

    /** What the form of a new worker starts with, to be another shift of the one that these entries show. */
    public static Entries forAnotherShift(LongTermPlan plan, Entries entries) {
        String worker = Shifts.workerOf(entries.get(WorkerForm.ID));
        Set<DayOfWeek> free = EnumSet.allOf(DayOfWeek.class);
        free.removeAll(entries.get(RecurrenceFields.WEEKDAYS));
        return entries.with(WorkerForm.ID, Shifts.freeId(worker, plan.pattern().workers()::has))
                .with(RecurrenceFields.of(Recurrence.on(free)));
    }

    @Override
    public Revised save(LongTermPlan plan, Entries entries) {
        Typed form = Typed.form(plan.pattern().clock());
        Recurrence dates = hasDates() ? RecurrenceFields.read(form, entries) : Recurrence.DAILY;
        Saved saved = form.including(() -> ofDay.save(plan.pattern(), entries));

        Day day = saved.day();
        LongTermPlan changed = new LongTermPlan(day, plan.visits(), plan.shifts(), absencesAfter(plan, entries));
        if (ofDay instanceof VisitForm visit) {
            changed = changed.withVisitOn(idOf(visit.id(), day.visits()), dates);
        } else if (ofDay instanceof WorkerForm worker) {
            changed = changed.withShiftOn(idOf(worker.id(), day.workers()), dates);
        }
        return new Revised(changed, saved.description());
    }

    /** A worker stays in likes, bars and pauses for as long as they have any shift. */
    public Revised delete(LongTermPlan plan) {
        Saved saved = ofDay.delete(plan.pattern());
        if (ofDay instanceof WorkerForm form && form.id() != null) {
            Catalog<Worker> others = plan.pattern().workers().without(form.id());
            List<Worker> further = Shifts.byWorker(others).getOrDefault(form.id(), List.of());
            if (!further.isEmpty()) {
                Worker heir = further.get(0);
                Day day = plan.pattern()
                        .with(heir.withIdentity(form.id(), heir.name()))
                        .withoutWorker(heir.id());
                return new Revised(
                        plan.withPattern(day).withShiftOn(form.id(), plan.datesOf(heir)),
                        "Delete a shift of " + heir.name());
            }
        }
        return new Revised(plan.withPattern(saved.day()), saved.description());
    }

    private Recurrence storedDates(LongTermPlan plan) {
        if (ofDay instanceof VisitForm visit && visit.id() != null) {
            return plan.datesOf(plan.pattern().visits().byId(visit.id()));
        } else if (ofDay instanceof WorkerForm worker && worker.id() != null) {
            return plan.datesOf(plan.pattern().workers().byId(worker.id()));
        }
        return Recurrence.WORKDAYS;
    }

    /** Pauses follow a client to a new name, and so they do when the client's only visit is given one. */
    private List<Absence> absencesAfter(LongTermPlan plan, Entries entries) {
        if (ofDay instanceof ClientForm client) {
            return renamed(plan, client.name(), entries.get(ClientForm.NAME));
        } else if (ofDay instanceof VisitForm visit && visit.id() != null) {
            String name =
                    Objects.toString(plan.pattern().visits().byId(visit.id()).client(), "");
            String typed = entries.get(VisitForm.CLIENT);
            boolean only = Client.find(plan.pattern(), name)
                    .filter(client -> client.visits().size() == 1)
                    .isPresent();
            return only && !plan.clients().contains(typed.strip()) ? renamed(plan, name, typed) : plan.absences();
        }
        return plan.absences();
    }

    private static List<Absence> renamed(LongTermPlan plan, String client, String newName) {
        return plan.absences().stream()
                .map(absence -> absence.concerns(Absence.Party.CLIENT, client) ? absence.of(newName.strip()) : absence)
                .toList();
    }

    /** A new item is its catalog's last. */
    private static String idOf(@Nullable String id, List<? extends Identified> items) {
        return id == null ? items.get(items.size() - 1).id() : id;
    }
}
