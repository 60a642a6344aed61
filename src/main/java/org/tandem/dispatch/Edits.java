package org.tandem.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Permission;
import org.tandem.accounts.RefusedException;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.files.DayFile;
import org.tandem.repair.incident.Bulletin;
import org.tandem.store.Revision;
import org.tandem.store.StoredDay;

/**
 * The one way to change a day or its plan. A change is made against the revision that its author saw, and becomes the
 * next: its day is checked as a day file is and put on the roads, and what no longer fits the plan becomes uncovered.
 *
 * <p>Each method either stores all of that or nothing. It throws a {@link BadInputException} for an unsound day, and a
 * {@link RefusedException} if the day has moved on or the change would touch begun work. A null revision stands for
 * whichever is current. A change that changes nothing is not stored.
 */
@ApplicationScoped
public class Edits {
    private final Shelf shelf;
    private final Roads roads;
    private final Opener opener;
    private final Journal journal;

    Edits(Shelf shelf, Roads roads, Opener opener, Journal journal) {
        this.shelf = shelf;
        this.roads = roads;
        this.opener = opener;
        this.journal = journal;
    }

    /** Changes the day, and keeps as much of its plan as still fits. */
    public Edited changeDay(
            Actor actor, UUID day, @Nullable Integer seenRevision, String description, UnaryOperator<Day> change) {
        return apply(actor, day, seenRevision, open -> Edit.of(description, change.apply(open.day())));
    }

    public Edited apply(Actor actor, UUID day, @Nullable Integer seenRevision, Function<OpenDay, Edit> change) {
        actor.require(Permission.PLAN);
        return applyPermitted(actor, day, seenRevision, change);
    }

    /** As {@link #apply}, for a use case that has checked a permission of its own. */
    Edited applyPermitted(Actor actor, UUID day, @Nullable Integer seenRevision, Function<OpenDay, Edit> change) {
        StoredDay seen = shelf.find(actor, day, seenRevision);
        OpenDay open = opener.open(seen);
        Edit edit = change.apply(open);
        return store(actor, seen, open, edit.description(), from(seen).to(edit.day()), edit.schedule());
    }

    /** Puts another file in the place of the day's. Visits and workers are the same ones if their ids are. */
    public Edited replaceFile(Actor actor, UUID day, @Nullable Integer seenRevision, byte[] upload) {
        return replaceFile(actor, day, seenRevision, "Replace the day file", upload);
    }

    public Edited replaceFile(
            Actor actor, UUID day, @Nullable Integer seenRevision, String description, byte[] upload) {
        actor.require(Permission.PLAN);
        StoredDay seen = shelf.find(actor, day, seenRevision);
        return replace(actor, seen, description, DayFile.check(upload).text().getBytes(UTF_8));
    }

    /** For a use case that has checked a permission of its own, and the file. */
    Edited replace(Actor actor, StoredDay seen, String description, byte[] dayFile) {
        return store(actor, seen, opener.open(seen), description, from(seen).to(dayFile), null);
    }

    /** The visits that {@link #replace} would uncover, or its refusal. Stores nothing. */
    List<String> rehearse(StoredDay seen, byte[] dayFile) {
        OpenDay open = opener.open(seen);
        Schedule present = open.plan() == null ? null : open.plan().schedule();
        return Edited.lost(open, fitted(open, from(seen).to(dayFile), present).plan());
    }

    /** The changed day as it would be stored, with its positions and travel times. Stores nothing. */
    public Day prepare(Actor actor, OpenDay seen, Day changed) {
        actor.require(Permission.VIEW);
        return from(shelf.find(actor, seen.id(), seen.revision())).to(changed).day();
    }

    /**
     * Stores flight updates, which are facts. Unlike an edit, they may move work that was only assumed to have begun.
     *
     * @param now null for the site's clock
     */
    OpenDay record(Actor actor, OpenDay open, Bulletin news, @Nullable Long now) {
        StoredDay seen = shelf.find(actor, open.id(), open.revision());
        Situation situation = news.correcting(
                Casebook.situationOf(open, now), open.draft(), open.progress().confirmed());
        Draft settled = news.settle(
                news.withStands(open.draft(), day -> from(seen).to(day).day()), situation);
        if (settled.day().equals(open.day())) {
            return open;
        }
        Candidate changed = from(seen).to(settled.day());
        Candidate next = open.plan() == null ? changed : changed.fitting(settled.schedule(), situation);
        String title = Casebook.titleOf(
                news.updates().stream().map(update -> update.title(open.day())).toList());
        return journal.revise(actor, seen, Revision.Change.EDIT, title, next);
    }

    private Relocation from(StoredDay seen) {
        return new Relocation(roads, Candidate.of(shelf, seen.version()));
    }

    private Edited store(
            Actor actor,
            StoredDay seen,
            OpenDay open,
            String description,
            Candidate changed,
            @Nullable Schedule given) {
        Schedule present = open.plan() == null ? null : open.plan().schedule();
        Schedule wanted = given == null ? present : given;
        if (changed.hasDayOf(seen.version()) && Objects.equals(wanted, present)) {
            return new Edited(open, List.of());
        }
        Candidate next = fitted(open, changed, wanted);
        return Edited.between(open, journal.revise(actor, seen, Revision.Change.EDIT, description, next));
    }

    private static Candidate fitted(OpenDay open, Candidate changed, @Nullable Schedule wanted) {
        Candidate next = wanted == null ? changed : changed.fitting(wanted, open.situation());
        new BegunWork(open, next).objection().ifPresent(objection -> {
            throw RefusedException.conflict(objection + " Nothing was changed.");
        });
        return next;
    }
}
