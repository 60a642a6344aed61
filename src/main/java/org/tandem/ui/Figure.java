package org.tandem.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import org.tandem.ui.parts.Spans;

/** One labelled number in the top bar. */
sealed class Figure extends Div permits BoundFigure {
    private final Span label = Spans.of("label", "");
    private final Span value = Spans.of("value", "");
    private final Span aside = Spans.of("aside", "");

    Figure(String name) {
        addClassName("figure");
        label.setText(name);
        add(label, value, aside);
    }

    void relabel(String name) {
        label.setText(name);
    }

    void show(Reading reading) {
        value.setText(reading.value());
        aside.setText(reading.aside());
        setTitle(reading.explanation());
    }

    /**
     * What a figure says.
     *
     * @param aside a few words beside the value
     * @param explanation a sentence, shown under the pointer
     */
    record Reading(String value, String aside, String explanation) {
        static final Reading NO_PLAN = new Reading("–", "", "The day has no plan yet.");
    }
}
