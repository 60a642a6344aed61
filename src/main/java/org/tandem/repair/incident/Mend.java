package org.tandem.repair.incident;

import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Situation;

/** Nothing has changed, but what is uncovered is to be covered, with as few changes as that takes. */
public record Mend() implements Incident {

    @Override
    public Draft applyTo(Draft draft, Situation situation) {
        return draft;
    }

    @Override
    public String title(Day day) {
        return "Mend what is uncovered";
    }
}
