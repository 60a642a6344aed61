package org.tandem.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Permission;
import org.tandem.airport.ServiceTemplates;
import org.tandem.day.Day;
import org.tandem.day.Situation;
import org.tandem.dispatch.Amendments;
import org.tandem.dispatch.Edited;
import org.tandem.dispatch.OpenDay;
import org.tandem.dispatch.RepairRequest;
import org.tandem.dispatch.Subscription;
import org.tandem.editing.Amendment;
import org.tandem.editing.Entries;
import org.tandem.editing.Form;
import org.tandem.repair.incident.Incident;
import org.tandem.store.Revision;
import org.tandem.ui.places.Surroundings;

/** The use cases, for one user and one day. */
final class DayAtHand {
    private final UseCases useCases;
    private final Supplier<Actor> actor;
    private final UUID id;

    DayAtHand(UseCases useCases, Supplier<Actor> actor, UUID id) {
        this.useCases = useCases;
        this.actor = actor;
        this.id = id;
    }

    boolean mayChange() {
        return actor.get().may(Permission.PLAN);
    }

    OpenDay open() {
        return useCases.days().open(actor.get(), id);
    }

    Subscription watch(Runnable onChange) {
        return useCases.days().watchAll(actor.get(), changed -> {
            if (changed.equals(id)) {
                onChange.run();
            }
        });
    }

    Amendments.Outcome save(int seenRevision, Amendment amendment) {
        return useCases.amendments().save(actor.get(), id, seenRevision, amendment);
    }

    Amendments.Outcome delete(int seenRevision, Form.OfItem form, Entries shown) {
        return useCases.amendments().delete(actor.get(), id, seenRevision, form, shown);
    }

    List<Revision> history() {
        return useCases.days().history(actor.get(), id);
    }

    Optional<Day> beforeSickness(String worker) {
        return useCases.history().beforeSickness(actor.get(), id, worker);
    }

    Edited restore(int seenRevision, int revision) {
        return useCases.history().restore(actor.get(), id, seenRevision, revision);
    }

    /** On the current revision: an incident is a fact whatever else has changed, and its repair is only proposed. */
    @SuppressWarnings("FutureReturnValueIgnored") // Every board hears of the proposal, or of why there is none.
    void repair(List<Incident> incidents, @Nullable Long now) {
        useCases.repairs().start(actor.get(), id, null, new RepairRequest(incidents, now, RepairRequest.USUAL_LIMIT));
    }

    void plan(List<String> newVisits) {
        useCases.newVisits().plan(actor.get(), id, newVisits);
    }

    Situation situation(OpenDay open) {
        return useCases.repairs().situation(actor.get(), open);
    }

    ServiceTemplates templates() {
        return useCases.services().templates(actor.get());
    }

    Surroundings surroundings(Day day) {
        return useCases.maps().around(actor, day.places());
    }
}
