package org.tandem.ui;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.theme.lumo.LumoIcon;
import java.util.List;
import org.tandem.day.Mistake;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.parts.MistakeList;

/** Keeps the doubts about a day's file within reach. Hidden when there are none. */
final class WarningsButton extends Button {
    private List<Mistake> warnings = List.of();

    WarningsButton() {
        super(LumoIcon.ERROR.create());
        addThemeVariants(ButtonVariant.LUMO_TERTIARY);
        addClassName("warnings");
        addClickListener(event -> MistakeList.openWarnings(warnings));
    }

    void show(List<Mistake> current) {
        warnings = current;
        setText(Integer.toString(warnings.size()));
        setAriaLabel(Wording.counted(warnings.size(), "warning"));
        getElement().setAttribute("title", Wording.counted(warnings.size(), "warning"));
        setVisible(!warnings.isEmpty());
    }
}
