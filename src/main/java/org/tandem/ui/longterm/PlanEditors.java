package org.tandem.ui.longterm;

import com.vaadin.flow.component.html.Paragraph;
import java.util.ArrayList;
import java.util.List;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.editing.AbsencesForm;
import org.tandem.editing.DayForm;
import org.tandem.editing.Entries;
import org.tandem.editing.Form;
import org.tandem.editing.Period;
import org.tandem.editing.PlanForm;
import org.tandem.editing.PlanNameForm;
import org.tandem.editing.RecurringForm;
import org.tandem.editing.VisitForm;
import org.tandem.editing.WorkerForm;
import org.tandem.longterm.OpenPlan;
import org.tandem.recurrence.Absence;
import org.tandem.recurrence.Shifts;
import org.tandem.ui.forms.EntriesDialog;
import org.tandem.ui.forms.Layout;
import org.tandem.ui.inputs.Fields;
import org.tandem.ui.inputs.Rows;

/** Opens the forms of one long-term plan, on the revision that the screen shows. */
record PlanEditors(Office office, OpenPlan seen, Runnable onSaved) {

    void open(Form.OfItem form) {
        open(form, Entries.NONE);
    }

    void addVisitFor(String client) {
        open(new VisitForm(null), VisitForm.inheritedFrom(pattern(), client).with(VisitForm.CLIENT, client));
    }

    /** Opens on a new pause from today, after those that there are. */
    void pause(Absence.Party party, String who) {
        AbsencesForm form = new AbsencesForm(party, who);
        Fields fields = new Fields();
        Paragraph note = new Paragraph("Both dates count. Leave “Until” empty while nobody knows it.");
        note.addClassName("aside");
        fields.add(
                fields.tie(
                        AbsencesForm.PAUSES, new Rows<>("pause", 0, AbsencesForm.Away.BLANK, RecurrenceInputs::pause)),
                note);

        String today = office.fills().today(seen.plan()).toString();
        List<AbsencesForm.Away> rows =
                new ArrayList<>(form.entries(seen.plan()).orElseThrow().get(AbsencesForm.PAUSES));
        if (rows.stream()
                .map(row -> row.dates().to())
                .noneMatch(until -> until.isEmpty() || until.compareTo(today) >= 0)) {
            rows.add(new AbsencesForm.Away(new Period(today, ""), ""));
        }
        dialog("Pause " + form.name(seen.plan()), form, fields)
                .show(Entries.NONE.with(AbsencesForm.PAUSES, rows), null);
    }

    void rename() {
        PlanNameForm form = new PlanNameForm();
        dialog("Edit the long-term plan", form, Beginnings.naming())
                .show(form.entries(seen.plan()).orElseThrow(), DayForm.NAME);
    }

    private void open(Form.OfItem ofDay, Entries typed) {
        RecurringForm form = new RecurringForm(ofDay);
        Entries entries = form.entries(seen.plan()).orElseThrow().with(typed);
        Day offered = ofDay instanceof WorkerForm ? pattern() : withEachWorkerOnce();
        Layout layout = Layout.of(ofDay, offered, office.maps().around(office::actor, offered.places()));
        if (form.hasDates()) {
            layout.fields().addComponentAtIndex(1, RecurrenceInputs.tiedTo(layout.fields(), entries));
        }
        boolean ofShift =
                ofDay instanceof WorkerForm && !entries.get(WorkerForm.ID).isEmpty();
        String noun = ofShift ? "shift" : layout.noun();
        EntriesDialog dialog = dialog((form.isNew() ? "New " : "Edit ") + noun, form, layout.fields());
        if (!form.isNew()) {
            dialog.offerDeletion(
                    noun, "It leaves the long-term plan. Days that are filled keep it until they are updated.", () -> {
                        office.plans().deleteItem(office.actor(), seen, form);
                        onSaved.run();
                    });
        }
        if (!form.isNew() && form.hasDates()) {
            dialog.offer("Duplicate", shown -> open(ofDay.copy(), ofDay.forCopy(shown)));
        }
        if (!form.isNew() && ofDay instanceof WorkerForm) {
            dialog.offer(
                    "Another shift", shown -> open(ofDay.copy(), RecurringForm.forAnotherShift(seen.plan(), shown)));
        }
        dialog.show(entries, layout.first());
    }

    private EntriesDialog dialog(String title, PlanForm form, Fields fields) {
        return new EntriesDialog(title, form.isNew() ? "Add" : "Save", fields, typed -> {
            try {
                office.plans().save(office.actor(), seen, form, typed);
            } finally {
                // Also after a refusal, so that the screen behind shows what a colleague has changed.
                onSaved.run();
            }
        });
    }

    private Day withEachWorkerOnce() {
        return pattern()
                .withWorkers(Catalog.of(Shifts.byWorker(pattern().workers()).values().stream()
                        .map(shifts -> shifts.get(0))
                        .toList()));
    }

    private Day pattern() {
        return seen.plan().pattern();
    }
}
