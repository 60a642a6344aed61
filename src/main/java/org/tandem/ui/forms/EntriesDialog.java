package org.tandem.ui.forms;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tandem.editing.Entries;
import org.tandem.editing.Field;
import org.tandem.ui.inputs.Fields;

/** A form's dialog for other screens: it hands over the entries, and closes unless they are refused. */
public final class EntriesDialog extends FieldsDialog {
    private final Consumer<Entries> take;
    private final Div others = new Div();

    public EntriesDialog(String title, String action, Fields fields, Consumer<Entries> take) {
        super(title, action, fields);
        this.take = take;
        others.addClassName("other-actions");
        getFooter().addComponentAsFirst(others);
    }

    /** With the cursor in the given field, or else on the main button. */
    public void show(Entries entries, @Nullable Field<?> first) {
        openWith(entries, first);
    }

    public void offerDeletion(String noun, String consequence, Runnable delete) {
        Button button = new Button(
                "Delete…",
                event -> confirm(
                        "Delete this " + noun + "?",
                        consequence,
                        "Delete",
                        () -> attempt(() -> {
                            delete.run();
                            close();
                        })));
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ERROR);
        others.add(button);
    }

    /** An action that takes the entries elsewhere. */
    public void offer(String label, Consumer<Entries> goOn) {
        Button button = new Button(label, event -> {
            close();
            goOn.accept(fields.entries());
        });
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
        others.add(button);
    }

    @Override
    protected void act() {
        take.accept(fields.entries());
        close();
    }
}
