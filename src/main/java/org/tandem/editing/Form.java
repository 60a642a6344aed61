package org.tandem.editing;

import java.util.Optional;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;

/** Shows one thing of a day as entries, and saves entries as that thing. */
public interface Form {
    /** Whether saving adds something, rather than changes it. */
    boolean isNew();

    /** What the fields show on this day. Empty when the day does not have what the form is about. */
    Optional<Entries> entries(Day day);

    /**
     * Saves the entries. A field whose entry is the one that the day shows keeps its value exactly.
     *
     * @throws BadInputException with every mistake, each at its {@link Field}
     */
    Saved save(Day day, Entries entries);

    /** The form of something that a day has many of. */
    interface OfItem extends Form {
        /** The form that adds another like this one. */
        OfItem copy();

        /** What that form starts with, given what stands in this one. */
        Entries forCopy(Entries entries);

        Saved delete(Day day);
    }
}
