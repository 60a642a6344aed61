package org.tandem.repair.incident;

import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Named;
import org.tandem.day.Situation;

/** A visit that has not begun leaves the day, and its dependencies with it. */
public record Cancellation(String visit) implements Incident {

    @Override
    public Draft applyTo(Draft draft, Situation situation) {
        Named.visit(draft.day(), visit);
        if (situation.hasBegun(visit)) {
            throw new BadInputException("visit", visit + " has begun, so it stays as it happened.");
        }
        return new Draft(draft.day().withoutVisit(visit), draft.schedule());
    }

    @Override
    public String title(Day day) {
        return Named.label(day, visit) + " cancelled";
    }
}
