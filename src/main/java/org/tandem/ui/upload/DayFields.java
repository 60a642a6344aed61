package org.tandem.ui.upload;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Kind;
import org.tandem.files.Keyword;
import org.tandem.sheets.DaySettings;
import org.tandem.ui.drawing.Wording;

/** The name, date, zone and trade of a new day. They follow the files until the user has changed them. */
final class DayFields extends Div {
    private final TextField name = new TextField("Name");
    private final DatePicker date = new DatePicker("Date");
    private final ComboBox<String> zone = new ComboBox<>("Time zone");
    private final Select<Kind> kind = new Select<>();
    private final Set<Component> touched = new HashSet<>();

    DayFields(Runnable onChanged) {
        date.setI18n(new DatePicker.DatePickerI18n().setDateFormat("yyyy-MM-dd").setFirstDayOfWeek(1));
        zone.setItems(new TreeSet<>(ZoneId.getAvailableZoneIds()));
        kind.setLabel("Trade");
        kind.setItems(Kind.values());
        kind.setItemLabelGenerator(
                trade -> Wording.capitalised(Keyword.of(trade).replace('-', ' ')));
        for (AbstractField<?, ?> field : List.<AbstractField<?, ?>>of(name, date, zone, kind)) {
            field.addValueChangeListener(event -> {
                if (event.isFromClient()) {
                    touched.add(field);
                    onChanged.run();
                }
            });
            add(field);
        }
        addClassName("upload-fields");
    }

    void propose(DaySettings proposed) {
        propose(name, proposed.name());
        propose(date, proposed.date());
        propose(zone, Objects.requireNonNull(proposed.zone()).getId());
        propose(kind, proposed.kind());
    }

    private <T> void propose(AbstractField<?, T> field, @Nullable T value) {
        if (!touched.contains(field)) {
            field.setValue(value);
        }
    }

    DaySettings settings() {
        return new DaySettings(
                date.getValue(),
                zone.isEmpty() ? null : ZoneId.of(zone.getValue()),
                name.getValue().strip(),
                kind.getValue(),
                null);
    }
}
