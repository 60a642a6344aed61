package org.tandem.ui.inputs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.datepicker.DatePicker;
import java.time.LocalDate;

/** A date as text, 2027-03-01, with a calendar to choose it from. */
public record DateInput(Single<LocalDate> picker) implements Input<String> {
    private static final LocalDate NONE = LocalDate.MIN;

    public static DateInput labelled(String label) {
        DatePicker field = new DatePicker(label);
        field.setI18n(
                new DatePicker.DatePickerI18n().setDateFormat("yyyy-MM-dd").setFirstDayOfWeek(1));
        return new DateInput(new Single<>(field, NONE, DateInput::text));
    }

    @Override
    public Component component() {
        return picker.component();
    }

    @Override
    public String get() {
        return text(picker.get());
    }

    @Override
    public void set(String entry) {
        picker.set(date(entry));
    }

    @Override
    public String inWords(String entry) {
        return picker.inWords(date(entry));
    }

    @Override
    public void showMistake(String part, String what) {
        picker.showMistake(part, what);
    }

    @Override
    public void clearMistakes() {
        picker.clearMistakes();
    }

    @Override
    public void focus() {
        picker.focus();
    }

    private static String text(LocalDate date) {
        return date.equals(NONE) ? "" : date.toString();
    }

    private static LocalDate date(String text) {
        return text.isEmpty() ? NONE : LocalDate.parse(text);
    }
}
