package org.tandem.ui.inputs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.shared.HasValidationProperties;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/** An input that is one of Vaadin's fields. */
public final class Single<E> implements Input<E> {
    private final Component component;
    private final HasValue<?, E> field;
    private final HasValidationProperties validation;
    private final E blank;
    private final Function<E, String> words;

    /** Vaadin's own flag will not do: text that is not among a combo box's items is put in by the server. */
    private boolean beingSet;

    <F extends Component & HasValue<?, E> & HasValidationProperties & HasValidation> Single(
            F field, E blank, Function<E, String> words) {
        this.component = field;
        this.field = field;
        this.validation = field;
        this.blank = blank;
        this.words = words;
        field.setManualValidation(true);
        field.addValueChangeListener(event -> validation.setInvalid(false));
    }

    /** Runs when the entry changes, whether by the user's hand or not. */
    public Single<E> onChange(Runnable listener) {
        field.addValueChangeListener(event -> listener.run());
        return this;
    }

    /** Runs when the user changes the entry. */
    public void onUserChange(Consumer<E> listener) {
        field.addValueChangeListener(event -> {
            if (!beingSet) {
                listener.accept(get());
            }
        });
    }

    public Single<E> withHint(String hint) {
        component.getElement().setProperty("helperText", hint);
        return this;
    }

    /** Takes only the room that a time or a number needs. */
    public Single<E> narrow() {
        component.addClassName("narrow");
        return this;
    }

    @Override
    public Component component() {
        return component;
    }

    @Override
    public E get() {
        return Objects.requireNonNullElse(field.getValue(), blank);
    }

    @Override
    public void set(E entry) {
        beingSet = true;
        field.setValue(entry.equals(blank) && component instanceof ComboBox ? field.getEmptyValue() : entry);
        beingSet = false;
    }

    @Override
    public String inWords(E entry) {
        String text = words.apply(entry);
        return component.getElement().getProperty("label", "") + ": " + (text.isEmpty() ? "empty" : text);
    }

    @Override
    public void showMistake(String part, String what) {
        validation.setErrorMessage(validation.isInvalid() ? validation.getErrorMessage() + " " + what : what);
        validation.setInvalid(true);
    }

    @Override
    public void clearMistakes() {
        validation.setInvalid(false);
    }

    @Override
    public void focus() {
        ((Focusable<?>) component).focus();
    }
}
