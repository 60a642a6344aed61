package org.tandem.ui.overview;

import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Kind;
import org.tandem.dispatch.Scope;
import org.tandem.editing.Names;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.parts.Spans;

/** The dates and the team that a page is about. */
final class Filters extends Div {
    private final DatePicker from;
    private final DatePicker to;
    private final Select<String> team = new Select<>();
    private List<String> teams = List.of();

    Filters(LocalDate first, LocalDate last, Runnable onChange) {
        from = picker("First day", first, onChange);
        to = picker("Last day", last, onChange);
        team.setEmptySelectionAllowed(true);
        team.setItems(teams);
        team.setVisible(false);
        team.addValueChangeListener(event -> {
            if (event.isFromClient()) {
                onChange.run();
            }
        });
        addClassName("overview-filters");
        add(from, Spans.of("aside", "to"), to, team);
    }

    private static DatePicker picker(String label, LocalDate date, Runnable onChange) {
        DatePicker picker = new DatePicker(date);
        picker.setAriaLabel(label);
        picker.setI18n(
                new DatePicker.DatePickerI18n().setDateFormat("yyyy-MM-dd").setFirstDayOfWeek(1));
        picker.addValueChangeListener(event -> onChange.run());
        return picker;
    }

    /** Null while the dates make no period. */
    @Nullable
    Scope scope() {
        return from.isEmpty() || to.isEmpty() || to.getValue().isBefore(from.getValue())
                ? null
                : new Scope(from.getValue(), to.getValue(), team.getValue());
    }

    /** The chosen team stays on offer even if these days lack it, so that the page never changes subject by itself. */
    void offerTeams(List<String> known, Kind kind) {
        team.setAriaLabel(Wording.capitalised(Names.team(kind)));
        team.setEmptySelectionCaption("All " + Names.team(kind) + "s");
        String chosen = team.getValue();
        List<String> offered = Stream.concat(known.stream(), Stream.ofNullable(chosen))
                .distinct()
                .sorted()
                .toList();
        if (!offered.equals(teams)) {
            teams = offered;
            team.setItems(offered);
            team.setValue(chosen);
            team.setVisible(!offered.isEmpty());
        }
    }
}
