package org.tandem.ui.forms;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.List;
import org.tandem.dispatch.Amendments;
import org.tandem.editing.Amendment;
import org.tandem.editing.ClientForm;
import org.tandem.editing.Entries;
import org.tandem.editing.Form;
import org.tandem.editing.TeamForm;
import org.tandem.placing.Phrases;
import org.tandem.ui.parts.Notices;

/** Saves, duplicates or deletes what one form is about, and lets its user settle a clash with a colleague. */
final class FormDialog extends FieldsDialog {
    private final DayAtHand day;
    private final Editors editors;
    private final Aftermath aftermath;
    private final Form form;
    private final String noun;
    private final int seenRevision;

    /** The stored entries as far as the user knows: those that the form opened with, and a colleague's once shown. */
    private Entries known;

    FormDialog(
            DayAtHand day,
            Editors editors,
            Aftermath aftermath,
            Form form,
            Layout layout,
            int seenRevision,
            Entries stored) {
        super((form.isNew() ? "New " : "Edit ") + layout.noun(), form.isNew() ? "Add" : "Save", layout.fields());
        this.day = day;
        this.editors = editors;
        this.aftermath = aftermath;
        this.form = form;
        this.noun = layout.noun();
        this.seenRevision = seenRevision;
        this.known = stored;
        if (!form.isNew() && form instanceof Form.OfItem item) {
            Button delete = new Button(
                    "Delete…",
                    event -> confirm(
                            "Delete this " + noun + "?",
                            layout.deletion(),
                            "Delete",
                            () -> attempt(() -> delete(item))));
            delete.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ERROR);
            Button duplicate = new Button("Duplicate", event -> reopenAs(item.copy(), item.forCopy(fields.entries())));
            duplicate.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
            Div others = new Div(delete, duplicate);
            others.addClassName("other-actions");
            getFooter().addComponentAsFirst(others);
        }
    }

    @Override
    protected void act() {
        Amendments.Outcome outcome = day.save(seenRevision, new Amendment(form, known, fields.entries()));
        if (outcome instanceof Amendments.Stored stored) {
            close();
            aftermath.tell(form.isNew() ? "Added." : "Saved.", stored.before(), stored.edited());
        } else if (outcome instanceof Amendments.Clashed clash) {
            offerChoice(clash);
        } else if (outcome instanceof Amendments.Orphaned orphaned) {
            announce(new Paragraph(
                    who(orphaned.authors()) + " deleted or renamed this " + noun + " while you had it open."));
            if (form instanceof Form.OfItem item && !form.isNew() && !(form instanceof ClientForm)) {
                Form anew = form instanceof TeamForm ? new TeamForm(null) : item.copy();
                announce(new Button("Add it again", event -> reopenAs(anew, fields.entries())));
            }
        }
    }

    private void delete(Form.OfItem item) {
        Amendments.Outcome outcome = day.delete(seenRevision, item, known);
        if (outcome instanceof Amendments.Stored stored) {
            close();
            aftermath.tell("Deleted.", stored.before(), stored.edited());
        } else if (outcome instanceof Amendments.Clashed clash) {
            showTheirs(clash);
            announce(new Button(
                    "Delete all the same",
                    event -> attempt(() -> {
                        known = known.with(clash.theirs());
                        delete(item);
                    })));
        } else if (outcome instanceof Amendments.Orphaned orphaned) {
            close();
            Notices.tell(who(orphaned.authors()) + " has deleted or renamed this " + noun + " already.");
        }
    }

    private void offerChoice(Amendments.Clashed clash) {
        showTheirs(clash);
        Button mine = new Button("Save mine instead", event -> {
            known = known.with(clash.theirs());
            submit();
        });
        Button theirs = new Button(
                "Use theirs",
                event -> attempt(() -> {
                    known = known.with(clash.theirs());
                    fields.show(clash.theirs());
                }));
        announce(mine, theirs);
    }

    private void showTheirs(Amendments.Clashed clash) {
        UnorderedList entries = new UnorderedList();
        fields.inWords(clash.theirs()).forEach(entry -> entries.add(new ListItem(entry)));
        announce(new Paragraph(who(clash.authors()) + " changed this while you had it open, to:"), entries);
    }

    private void reopenAs(Form other, Entries typed) {
        close();
        editors.open(other, typed);
    }

    private static String who(List<String> authors) {
        return authors.isEmpty() ? "Someone" : Phrases.list(authors);
    }
}
