package org.tandem.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Permission;
import org.tandem.accounts.RefusedException;
import org.tandem.day.Day;
import org.tandem.day.Mistake;
import org.tandem.day.Plan;
import org.tandem.files.DayFile;
import org.tandem.store.DayStore;
import org.tandem.store.DaySummary;
import org.tandem.store.Revision;
import org.tandem.store.StoredDay;
import org.tandem.travel.LocatedDay;

/** Uploading, finding and deleting an organisation's days. */
@ApplicationScoped
public class Days {
    private final DayStore store;
    private final Shelf shelf;
    private final Roads roads;
    private final SolveQueue queue;

    Days(DayStore store, Shelf shelf, Roads roads, SolveQueue queue) {
        this.store = store;
        this.shelf = shelf;
        this.roads = roads;
        this.queue = queue;
    }

    /**
     * Stores a day file or a benchmark instance as a new day, once it has been read and found on the roads.
     *
     * @throws BadInputException with all mistakes; nothing is stored
     */
    public OpenDay upload(Actor actor, byte[] upload) {
        actor.require(Permission.UPLOAD);
        // The day is read from the text that is stored, so that it is the same day after a restart.
        byte[] dayFile = DayFile.text(upload).getBytes(UTF_8);
        List<Mistake> warnings = new ArrayList<>();
        Day file = DayFile.read(dayFile, warnings::add);
        LocatedDay located = roads.locate(file);
        warnings.addAll(located.warnings());
        StoredDay stored = shelf.add(actor, dayFile, file, new LocatedDay(located.day(), null, warnings));
        return new OpenDay(stored.summary(), located.day(), located.map(), null, List.copyOf(warnings));
    }

    /** The latest date first. */
    public List<DaySummary> list(Actor actor) {
        actor.require(Permission.VIEW);
        return store.list(actor.organisation());
    }

    public OpenDay open(Actor actor, UUID day) {
        StoredDay stored = view(actor, day);
        LocatedDay located = shelf.located(stored);
        Plan plan = shelf.plan(stored).orElse(null);
        return new OpenDay(stored.summary(), located.day(), roads.mapOf(located.day()), plan, located.warnings());
    }

    /** The day file as it was uploaded, in UTF-8; for a benchmark instance, its conversion. */
    public byte[] dayFile(Actor actor, UUID day) {
        return shelf.dayFile(view(actor, day));
    }

    /** The current plan file, in UTF-8. */
    public byte[] planFile(Actor actor, UUID day) {
        return shelf.planFile(view(actor, day))
                .orElseThrow(() -> new RefusedException(
                        RefusedException.Reason.NOT_FOUND, "The day has no plan yet. Solve it first."));
    }

    /** The newest revision first. */
    public List<Revision> history(Actor actor, UUID day) {
        return store.history(actor.organisation(), view(actor, day).summary().id());
    }

    /**
     * Deletes the day and its history for good, and abandons its solve.
     *
     * @param seenRevision null for whichever is current
     */
    public void delete(Actor actor, UUID day, @Nullable Integer seenRevision) {
        actor.require(Permission.DELETE);
        queue.delete(actor, day, seenRevision);
    }

    private StoredDay view(Actor actor, UUID day) {
        actor.require(Permission.VIEW);
        return shelf.find(actor, day, null);
    }
}
