package org.tandem.editing;

import org.tandem.day.Day;

/**
 * What someone has typed into a form since opening it. Only the fields they touched count, so it can be saved on a day
 * that colleagues have changed meanwhile.
 */
public record Amendment(Form form, Entries opened, Entries typed) {

    public Entries touched() {
        return typed.differingFrom(opened);
    }

    /** Whether the day no longer has what the form is about. */
    public boolean isOrphanedOn(Day day) {
        return form.entries(day).isEmpty();
    }

    /** The day's entries for the fields that were touched here, and have been changed there to something else. */
    public Entries clashesOn(Day day) {
        if (form.isNew()) {
            return Entries.NONE;
        }
        return form.entries(day)
                .orElse(Entries.NONE)
                .differingFrom(opened)
                .differingFrom(typed)
                .only(touched().fields());
    }

    /** Saves the touched fields, and so overwrites any clashes. */
    public Saved saveOn(Day day) {
        return form.save(
                day, form.isNew() ? typed : form.entries(day).orElseThrow().with(touched()));
    }
}
