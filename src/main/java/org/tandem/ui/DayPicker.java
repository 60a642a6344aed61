package org.tandem.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.List;
import org.tandem.store.DaySummary;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.parts.Spans;

/** Names the day on the board, and switches to another. */
final class DayPicker extends Composite<Select<DaySummary>> {
    private final Desk desk;

    DayPicker(Desk desk) {
        this.desk = desk;
        Select<DaySummary> select = getContent();
        select.addClassName("day-picker");
        select.setAriaLabel("Day");
        select.setRenderer(new ComponentRenderer<>(DayPicker::choice));
        select.addValueChangeListener(event -> {
            if (event.isFromClient()) {
                UI.getCurrent()
                        .navigate(
                                DayView.class,
                                DayView.parameters(event.getValue().id()));
            }
        });
    }

    /** Lists the days anew only if this one reads differently, since that closes a list that is open. */
    void show(DaySummary current) {
        Select<DaySummary> select = getContent();
        DaySummary shown = select.getValue();
        if (shown == null
                || !nameOf(shown).equals(nameOf(current))
                || !detailsOf(shown).equals(detailsOf(current))) {
            List<DaySummary> days = desk.days();
            select.setItems(days);
            days.stream().filter(day -> day.id().equals(current.id())).findAny().ifPresent(select::setValue);
        }
    }

    static String nameOf(DaySummary day) {
        return day.name().isBlank() ? "Unnamed day" : day.name();
    }

    private static String detailsOf(DaySummary day) {
        String size = Wording.visits(day.kind(), day.visits());
        return day.date() == null ? size : Wording.date(day.date()) + " · " + size;
    }

    private static Component choice(DaySummary day) {
        Div choice = new Div(Spans.of("name", nameOf(day)), Spans.of("aside", detailsOf(day)));
        choice.addClassName("day-choice");
        return choice;
    }
}
