package org.tandem.dispatch;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Permission;
import org.tandem.day.Day;
import org.tandem.day.Named;
import org.tandem.day.Plan;
import org.tandem.sheets.exports.Calendars;
import org.tandem.sheets.exports.Download;
import org.tandem.sheets.exports.Edition;
import org.tandem.sheets.exports.Export;
import org.tandem.sheets.tables.Csv;
import org.tandem.store.StoredDay;

/** The current revision of a day, as files for other programs. */
@ApplicationScoped
public class Exports {
    private final Shelf shelf;
    private final Roads roads;

    Exports(Shelf shelf, Roads roads) {
        this.shelf = shelf;
        this.roads = roads;
    }

    /** The dialect matters only for CSV. */
    public Download export(Actor actor, UUID day, Export export, Csv dialect) {
        return export.write(edition(actor, day, export.needsPlan()), dialect);
    }

    public Download calendar(Actor actor, UUID day, String worker) {
        Edition edition = edition(actor, day, true);
        return new Calendars(edition).of(Named.worker(edition.located(), worker));
    }

    private Edition edition(Actor actor, UUID id, boolean needsPlan) {
        actor.require(Permission.VIEW);
        StoredDay stored = shelf.find(actor, id, null);
        Plan plan = shelf.plan(stored.version()).orElse(null);
        if (plan == null && needsPlan) {
            throw Days.noPlan();
        }
        Day located = shelf.day(stored.version());
        return new Edition(
                id,
                stored.revision(),
                stored.summary().changedAt(),
                shelf.filed(stored.version()).day(),
                located,
                plan,
                roads.mapOf(located));
    }
}
