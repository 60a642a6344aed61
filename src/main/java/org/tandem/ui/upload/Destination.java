package org.tandem.ui.upload;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.tandem.store.DaySummary;
import org.tandem.ui.drawing.Wording;

/** Whether an upload makes a new day. If one of its name and date exists, it asks, and proposes to update that. */
final class Destination extends Div {
    private static final String UPDATE = "Update it";
    private static final String ADD = "Add another day";

    private final @Nullable DaySummary given;
    private final BiFunction<String, @Nullable LocalDate, Optional<DaySummary>> namesakes;
    private final Span news = new Span();
    private final RadioButtonGroup<String> choice = new RadioButtonGroup<>();

    Destination(
            @Nullable DaySummary given,
            BiFunction<String, @Nullable LocalDate, Optional<DaySummary>> namesakes,
            Runnable onChanged) {
        this.given = given;
        this.namesakes = namesakes;
        choice.setItems(UPDATE, ADD);
        choice.setValue(UPDATE);
        choice.setAriaLabel("What to do with the day that exists");
        choice.addValueChangeListener(event -> onChanged.run());
        addClassName("destination");
        add(news, choice);
    }

    /** Whether the day was chosen before the files were. */
    boolean isGiven() {
        return given != null;
    }

    /** The day to update with an upload of this name and date. */
    Optional<DaySummary> resolve(String name, @Nullable LocalDate date) {
        if (given != null) {
            return Optional.of(given);
        }
        Optional<DaySummary> namesake = namesakes.apply(name, date);
        setVisible(namesake.isPresent());
        news.setText("“" + name + "” exists already" + (date == null ? "." : " on " + Wording.date(date) + "."));
        return namesake.filter(day -> choice.getValue().equals(UPDATE));
    }
}
