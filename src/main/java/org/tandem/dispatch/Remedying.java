package org.tandem.dispatch;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Permission;
import org.tandem.accounts.RefusedException;
import org.tandem.advice.Remedies;
import org.tandem.advice.Remedy;
import org.tandem.placing.Phrases;

/** Covering an uncovered visit by one of its {@link Remedies}. It is the one change that a supervisor may make. */
@ApplicationScoped
public class Remedying {
    private final Days days;
    private final Edits edits;
    private final History history;

    Remedying(Days days, Edits edits, History history) {
        this.days = days;
        this.edits = edits;
        this.history = history;
    }

    /** A visit's remedies, the lightest first, and the revision that they were worked out on. */
    public record Ranking(int revision, List<Remedy> remedies) {}

    public Ranking list(Actor actor, UUID day, String visit) {
        OpenDay open = days.open(actor, day);
        return new Ranking(open.revision(), remediesOf(open, visit));
    }

    /**
     * Works the remedy out afresh, so nothing but its id need be trusted.
     *
     * @throws RefusedException if the day has changed, or the clock has overtaken the remedy
     */
    public Edited apply(Actor actor, UUID day, @Nullable Integer seenRevision, String visit, String remedyId) {
        actor.require(Permission.REMEDY);
        return edits.applyPermitted(actor, day, seenRevision, open -> {
            Remedy remedy = remediesOf(open, visit).stream()
                    .filter(each -> each.id().equals(remedyId))
                    .findFirst()
                    .orElseThrow(() -> RefusedException.conflict(
                            "That remedy is not on offer now, so nothing was changed. Look at the remedies again."));
            String name = new Phrases(open.day()).visit(open.day().visits().byId(visit));
            return Edit.of("Cover " + name + ": " + remedy.action(), remedy.draft());
        });
    }

    /** Takes back the actor's own remedy, if the revision that it made is still the current one. */
    public Edited undo(Actor actor, UUID day, int revision) {
        actor.require(Permission.REMEDY);
        return history.undoPermitted(actor, day, revision, false);
    }

    private static List<Remedy> remediesOf(OpenDay open, String visit) {
        return Remedies.of(open.draft(), open.situation(), visit);
    }
}
