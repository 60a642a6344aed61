package org.tandem.ui;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import org.tandem.accounts.Permission;
import org.tandem.ui.parts.Spans;

/** Stands in for the board when there is no day to show, and offers the next step. */
final class EmptyScreen extends Screen {
    EmptyScreen(Desk desk, String heading, String explanation) {
        super(desk);
        Div state = emptyState(heading, explanation);
        if (!desk.days().isEmpty()) {
            state.add(primary("Open another day", () -> UI.getCurrent().navigate(StartView.class)));
        } else if (desk.may(Permission.UPLOAD)) {
            state.add(primary("Upload a day", this::openUpload));
            if (desk.may(Permission.PLAN)) {
                Button empty = new Button("Start an empty day", event -> desk.startEmptyDay());
                empty.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
                state.add(empty);
            }
        }
        add(topBar(Spans.of("brand", "Tandem")), state);
    }

    private static Button primary(String label, Runnable action) {
        Button button = new Button(label, event -> action.run());
        button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        return button;
    }
}
