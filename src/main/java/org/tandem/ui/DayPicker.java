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
    DayPicker(Desk desk, DaySummary current) {
        Select<DaySummary> select = getContent();
        select.addClassName("day-picker");
        select.setAriaLabel("Day");
        select.setRenderer(new ComponentRenderer<>(DayPicker::choice));
        List<DaySummary> days = desk.days();
        select.setItems(days);
        days.stream().filter(day -> day.id().equals(current.id())).findAny().ifPresent(select::setValue);
        select.addValueChangeListener(event -> UI.getCurrent()
                .navigate(DayView.class, DayView.parameters(event.getValue().id())));
    }

    static String nameOf(DaySummary day) {
        return day.name().isBlank() ? "Unnamed day" : day.name();
    }

    private static Component choice(DaySummary day) {
        String size = Wording.visits(day.kind(), day.visits());
        String details = day.date() == null ? size : Wording.date(day.date()) + " · " + size;
        Div choice = new Div(Spans.of("name", nameOf(day)), Spans.of("aside", details));
        choice.addClassName("day-choice");
        return choice;
    }
}
