package org.tandem.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import org.tandem.day.Day;
import org.tandem.day.Kind;
import org.tandem.ui.drawing.Wording;

/** Lies over the board of a day without a plan, and says how it gets one. */
final class FirstStep extends Div {
    private final Paragraph advice = new Paragraph();

    FirstStep() {
        addClassNames("empty-state", "over-board");
        add(new H2("No plan yet"), advice);
    }

    void show(Day day, boolean mayPlan) {
        Kind kind = day.kind();
        String work = Wording.visits(kind, day.visits().size()) + " for "
                + Wording.workers(kind, day.workers().size());
        if (!mayPlan) {
            advice.setText("Ask a dispatcher to plan these " + work + ".");
        } else if (day.visits().isEmpty() || day.workers().isEmpty()) {
            advice.setText(
                    "Add " + kind.workers(2) + " and " + kind.visits(2) + " under Edit day, then press Optimise.");
        } else {
            advice.setText("Press Optimise to plan " + work + ".");
        }
    }
}
