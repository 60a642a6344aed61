package org.tandem.dispatch;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Permission;
import org.tandem.accounts.RefusedException;
import org.tandem.day.Draft;
import org.tandem.editing.Names;
import org.tandem.placing.Cover;
import org.tandem.placing.Phrases;
import org.tandem.repair.incident.Mend;

/** Finds a place in the plan for visits that were just added. */
@ApplicationScoped
public class NewVisits {
    private final Days days;
    private final Proposals proposals;
    private final Repairs repairs;

    NewVisits(Days days, Proposals proposals, Repairs repairs) {
        this.days = days;
        this.proposals = proposals;
        this.repairs = repairs;
    }

    /**
     * Proposes to put the visits where they fit as things stand, so that no other visit changes its worker. If they do
     * not all fit, or if incidents are pending that a proposal of its own would displace, a repair takes over.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // Every board hears of the proposal, or of why there is none.
    public void plan(Actor actor, UUID day, List<String> visits) {
        actor.require(Permission.PLAN);
        OpenDay open = days.open(actor, day);
        boolean pending = open.proposal() != null || repairs.running(actor, day).isPresent();
        List<String> uncovered = visits.stream()
                .filter(open.draft().schedule().reserved()::containsKey)
                .toList();
        if (uncovered.isEmpty()) {
            throw RefusedException.conflict("That has been planned or deleted meanwhile.");
        }
        Optional<Draft> fitted = pending ? Optional.empty() : Optional.of(open.draft());
        for (String visit : uncovered) {
            fitted = fitted.flatMap(draft -> new Cover(draft, open.situation()).of(visit));
        }
        if (fitted.isPresent()) {
            List<String> names =
                    uncovered.stream().map(id -> Names.visit(open.day(), id)).toList();
            proposals.propose(actor, day, open.revision(), "Plan " + Phrases.list(names), fitted.get());
        } else {
            repairs.start(actor, day, open.revision(), RepairRequest.of(new Mend()));
        }
    }
}
