package org.tandem.repair.incident;

import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Situation;
import org.tandem.day.Visit;
import org.tandem.day.Worker;

/** Finds whom an incident names, or refuses it. */
final class Named {

    private Named() {}

    static Worker worker(Day day, String id) {
        if (!day.workers().has(id)) {
            throw new BadInputException("worker", "The day has no " + day.kind().workers(1) + " \"" + id + "\".");
        }
        return day.workers().byId(id);
    }

    static Visit visit(Day day, String id) {
        if (!day.visits().has(id)) {
            throw new BadInputException("visit", "The day has no " + day.kind().visits(1) + " \"" + id + "\".");
        }
        return day.visits().byId(id);
    }

    /** As {@link #visit}, for an incident that comes too late once the work has begun. */
    static Visit visitAhead(Day day, String id, Situation situation) {
        Visit visit = visit(day, id);
        if (situation.hasBegun(id)) {
            throw new BadInputException("visit", id + " has begun, so it stays as it happened.");
        }
        return visit;
    }
}
