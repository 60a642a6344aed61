package org.tandem.ui.forms;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.RefusedException;
import org.tandem.day.BadInputException;
import org.tandem.day.Mistake;
import org.tandem.editing.Entries;
import org.tandem.editing.Field;
import org.tandem.ui.inputs.Fields;
import org.tandem.ui.parts.Notices;

/**
 * A dialog around fields, with one main action that Enter also takes. Whatever goes wrong is shown inside it, and it
 * asks before it throws typed entries away.
 */
public abstract class FieldsDialog extends Dialog {
    protected final Fields fields;
    private final Div banner = new Div();
    private final Button main;
    private Entries atFirst = Entries.NONE;

    protected FieldsDialog(String title, String action, Fields fields) {
        this.fields = fields;
        setHeaderTitle(title);
        addClassName("form-dialog");
        setDraggable(true);
        setCloseOnOutsideClick(false);
        addDialogCloseActionListener(event -> askAndClose());
        banner.addClassName("form-banner");
        banner.getElement().setAttribute("role", "alert");
        add(banner, fields);
        fields.getElement()
                .addEventListener("keydown", event -> submit())
                .setFilter(
                        "event.key === 'Enter' && !event.repeat && !event.isComposing"
                                + " && event.target.matches('vaadin-text-field > input') && !event.target.closest('.place-picker')");
        main = new Button(action, event -> submit());
        main.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        getFooter().add(new Button("Close", event -> askAndClose()), main);
    }

    /** Takes the main action, and closes the dialog if that settles it. */
    protected abstract void act();

    /** Opens with the entries in the fields, and the cursor in one of them or else on the main button. */
    protected final void openWith(Entries entries, @Nullable Field<?> first) {
        fields.show(entries);
        atFirst = fields.entries();
        open();
        if (first == null) {
            main.focus();
        } else {
            fields.focus(first);
        }
    }

    final void submit() {
        attempt(this::act);
    }

    final void attempt(Runnable action) {
        if (!isOpened()) {
            // The second half of a double click, which must not add the same thing again.
            return;
        }
        banner.removeAll();
        fields.showMistakes(List.of());
        try {
            action.run();
        } catch (BadInputException e) {
            List<Mistake> elsewhere = fields.showMistakes(e.mistakes());
            elsewhere.forEach(mistake -> announce(new Paragraph(mistake.what())));
        } catch (RefusedException e) {
            announce(new Paragraph(Notices.messageFor(e)));
        }
    }

    /** Above the fields, until the next action. */
    final void announce(Component... components) {
        banner.add(components);
        banner.scrollIntoView();
    }

    public static void confirm(String question, String consequence, String action, Runnable onConfirm) {
        ConfirmDialog dialog = new ConfirmDialog();
        dialog.setHeader(question);
        dialog.setText(consequence);
        dialog.setCancelButton("Go back", event -> {});
        dialog.setConfirmButton(action, event -> {
            // Closed first, so that what the action opens does not become a part of it.
            dialog.close();
            onConfirm.run();
        });
        dialog.open();
    }

    private void askAndClose() {
        if (fields.entries().equals(atFirst)) {
            close();
        } else {
            confirm("Close without saving?", "What you have typed will be lost.", "Discard", this::close);
        }
    }
}
