package org.tandem.ui.inputs;

import com.vaadin.flow.component.Component;

/** The part of a form in which one entry is made. */
public interface Input<E> {
    Component component();

    E get();

    void set(E entry);

    /** With its label, for a sentence: "Takes: 45 min". */
    String inWords(E entry);

    /** Shows a mistake in the whole entry if the part is empty, and otherwise in a part such as {@code 1.to}. */
    void showMistake(String part, String what);

    void clearMistakes();

    void focus();
}
