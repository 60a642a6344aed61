package org.tandem.editing;

import org.tandem.day.Mistake;

/**
 * One thing that a form asks for. It is also the unit in which two people's changes are merged.
 *
 * @param name how a {@link Mistake} points at it. A part of it follows a dot, and so does a row: {@code windows.1.to}
 * @param <E> its entry, such as the text that was typed
 */
@SuppressWarnings("UnusedTypeParameter") // It gives Entries.get its type.
public record Field<E>(String name) {}
