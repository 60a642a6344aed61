package org.tandem.dispatch;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Permission;
import org.tandem.accounts.RefusedException;
import org.tandem.day.Draft;
import org.tandem.day.Plan;
import org.tandem.day.Situation;
import org.tandem.placing.Changes;
import org.tandem.planner.Mender;
import org.tandem.repair.incident.Bulletin;
import org.tandem.repair.incident.Incident;
import org.tandem.repair.incident.MakeRoom;

/**
 * Turns incidents into proposals. Each repair has a thread of its own, so that none waits behind a solve. An incident
 * that comes while a repair of its day runs, or while that repair's proposal waits, joins it.
 *
 * <p>A flight update is a fact, which no dispatcher can turn down. It is stored as a revision before its repair starts.
 */
@ApplicationScoped
public class Repairs {

    private static final Logger LOG = Logger.getLogger(Repairs.class);
    private static final int MOST_AT_ONCE = 16;
    private static final String NOTHING_TO_IMPROVE = "The repair found nothing to improve.";

    /** A colleague's edit can slip in before a flight update is stored. Then it is applied again. */
    private static final int ATTEMPTS = 5;

    /** Flight updates come in bursts, so their repair waits this long for the next. */
    private static final Duration LULL = Duration.ofMillis(500);

    /** A casebook holds a whole day, so only the latest few are kept. */
    private static final int MOST_REMEMBERED = 32;

    /** A run that takes over from another shares its outcome, so each caller hears of the proposal that has it all. */
    private record Run(UUID id, Casebook casebook, CompletableFuture<Proposal> outcome) {}

    private final Shelf shelf;
    private final Opener opener;
    private final Edits edits;
    private final Proposals proposals;
    private final Watchers watchers;
    private final Continuity continuity;

    /** By day. */
    private final Map<UUID, Run> running = new ConcurrentHashMap<>();

    /** By the proposal that each led to, the oldest first. */
    private final Map<UUID, Casebook> answered = new LinkedHashMap<>();

    Repairs(Shelf shelf, Opener opener, Edits edits, Proposals proposals, Watchers watchers, Continuity continuity) {
        this.shelf = shelf;
        this.opener = opener;
        this.edits = edits;
        this.proposals = proposals;
        this.watchers = watchers;
        this.continuity = continuity;
    }

    /**
     * Checks the incidents at once, and repairs in the background. The outcome fails with a {@link RefusedException} if
     * there is no proposal in the end.
     *
     * @param seenRevision null for whichever is current
     */
    public synchronized CompletableFuture<Proposal> start(
            Actor actor, UUID day, @Nullable Integer seenRevision, RepairRequest request) {
        actor.require(Permission.PLAN);
        for (int attempt = 1; ; attempt++) {
            try {
                return start(actor, opener.open(shelf.find(actor, day, seenRevision)), request);
            } catch (RefusedException e) {
                if (e.reason() != RefusedException.Reason.STALE || seenRevision != null || attempt == ATTEMPTS) {
                    throw e;
                }
            }
        }
    }

    private CompletableFuture<Proposal> start(Actor actor, OpenDay seen, RepairRequest request) {
        Run before = running.get(seen.id());
        if (before == null && running.size() >= MOST_AT_ONCE) {
            throw new RefusedException(
                    RefusedException.Reason.BUSY,
                    "The server can take no more repairs just now. Try again in a moment.");
        }
        Run joined = before != null && before.casebook.revision() == seen.revision() ? before : null;
        Casebook earlier = joined != null ? joined.casebook : waitingIn(seen);
        Casebook casebook = earlier.with(request, seen, changed -> edits.prepare(actor, seen, changed));
        Bulletin news = Bulletin.among(request.incidents());
        OpenDay open = news.updates().isEmpty() ? seen : edits.record(actor, seen, news, casebook.now());
        boolean stored = open.revision() != seen.revision();
        if (news.updates().size() == request.incidents().size()
                && (!stored || (open.plan() == null && earlier.titles().isEmpty()))) {
            return joined != null ? joined.outcome.copy() : waitingProposal(open);
        }
        if (before != null && joined == null) {
            fail(open.id(), before, overtaken(before));
        }
        Run run = new Run(
                UUID.randomUUID(),
                stored ? casebook.after(open) : casebook,
                joined != null ? joined.outcome : new CompletableFuture<>());
        running.put(open.id(), run);
        watchers.tell(open.id(), new DayEvent.Repairing(actor.name(), casebook.title()));
        CompletableFuture.delayedExecutor(stored ? LULL.toMillis() : 0, TimeUnit.MILLISECONDS, Repairs::inBackground)
                .execute(() -> carryOut(actor, open, request, run));
        return run.outcome.copy();
    }

    /** News that is old, or of a day without a plan, starts no repair, and must not replace a proposal being read. */
    private static CompletableFuture<Proposal> waitingProposal(OpenDay open) {
        return open.proposal() != null
                ? CompletableFuture.completedFuture(open.proposal())
                : CompletableFuture.failedFuture(RefusedException.conflict(NOTHING_TO_IMPROVE));
    }

    /** The situation that a further incident would meet. A time stated for a pending one still holds. */
    public synchronized Situation situation(Actor actor, OpenDay open) {
        actor.require(Permission.VIEW);
        Run run = running.get(open.id());
        Long now = (run != null && run.casebook.revision() == open.revision() ? run.casebook : waitingIn(open)).now();
        return now == null ? open.situation() : open.situationAt(now);
    }

    /** The title of the repair that is running for the day, if one is. */
    public Optional<String> running(Actor actor, UUID day) {
        actor.require(Permission.VIEW);
        return Optional.ofNullable(running.get(shelf.find(actor, day, null).id()))
                .map(run -> run.casebook.title());
    }

    /** Ends the day's running repair, if there is one, and proposes nothing. A proposal that waits is left alone. */
    public void cancel(Actor actor, UUID day) {
        actor.require(Permission.PLAN);
        Run run = running.get(shelf.find(actor, day, null).id());
        if (run != null) {
            fail(day, run, RefusedException.conflict(actor.name() + " stopped the repair. Nothing was changed."));
        }
    }

    /** A waiting proposal that leaves the day as it is, such as a solve's, has no incident to lose, and is replaced. */
    private Casebook waitingIn(OpenDay open) {
        Proposal waiting = open.proposal();
        if (waiting == null) {
            return Casebook.of(open);
        }
        Casebook known = answered.get(waiting.id());
        if (known != null) {
            return known;
        }
        return waiting.day().equals(open.day()) ? Casebook.of(open) : Casebook.of(waiting);
    }

    private void carryOut(Actor actor, OpenDay open, RepairRequest request, Run run) {
        if (!isCurrent(open.id(), run)) {
            return;
        }
        try {
            Plan plan = run.casebook.repair(
                    open,
                    continuity.preferring(actor.organisation(), open.day()),
                    request.limit(),
                    () -> !isCurrent(open.id(), run));
            Draft mended = new Draft(run.casebook.draft().day(), plan.schedule());
            refuseIfFruitless(open, request, mended);
            propose(actor, open, run, mended);
        } catch (RefusedException e) {
            fail(open.id(), run, e.reason() == RefusedException.Reason.STALE ? overtaken(run) : e);
        } catch (RuntimeException | Error e) {
            LOG.errorf(e, "Repair %s failed", run.id);
            fail(
                    open.id(),
                    run,
                    RefusedException.conflict(
                            "The repair failed. The server's log has the cause under " + run.id + "."));
        }
    }

    private static void refuseIfFruitless(OpenDay open, RepairRequest request, Draft mended) {
        for (Incident incident : request.incidents()) {
            if (incident instanceof MakeRoom room && !room.isMetBy(mended.schedule())) {
                throw RefusedException.conflict("No room was found for " + room.visit()
                        + " there. Shifts, breaks, pins or begun work are in the way.");
            }
        }
        if (mended.day().equals(open.day())
                && Changes.between(open.draft(), mended).isEmpty()) {
            throw RefusedException.conflict(NOTHING_TO_IMPROVE);
        }
    }

    private synchronized void propose(Actor actor, OpenDay open, Run run, Draft mended) {
        if (!isCurrent(open.id(), run)) {
            return;
        }
        Proposal proposal = proposals.propose(actor, open.id(), open.revision(), run.casebook.title(), mended);
        answered.put(proposal.id(), run.casebook);
        if (answered.size() > MOST_REMEMBERED) {
            answered.remove(answered.keySet().iterator().next());
        }
        running.remove(open.id());
        watchers.tell(open.id(), new DayEvent.RepairEnded(null));
        run.outcome.complete(proposal);
    }

    private synchronized void fail(UUID day, Run run, RefusedException why) {
        if (isCurrent(day, run)) {
            running.remove(day);
            boolean absorbed = run.casebook.holdsOnlyFlightUpdates() && NOTHING_TO_IMPROVE.equals(why.getMessage());
            watchers.tell(day, new DayEvent.RepairEnded(absorbed ? null : why.getMessage()));
            run.outcome.completeExceptionally(why);
        }
    }

    private boolean isCurrent(UUID day, Run run) {
        Run current = running.get(day);
        return current != null && current.id.equals(run.id);
    }

    private static RefusedException overtaken(Run run) {
        return new RefusedException(
                RefusedException.Reason.STALE,
                "The day changed during the repair, so nothing is proposed for “" + run.casebook.title()
                        + (run.casebook.holdsOnlyFlightUpdates()
                                ? "”. The flights are up to date: ask for a repair of what is uncovered."
                                : "”. Report it again."));
    }

    /** Timefold takes a second or two to load, which the first sick call of the morning should not wait for. */
    void warmUp(@Observes StartupEvent start) {
        inBackground(Mender::warmUp);
    }

    void stopAll(@Observes ShutdownEvent shutdown) {
        running.forEach((day, run) -> fail(day, run, RefusedException.conflict("The server is shutting down.")));
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "repair");
        thread.setDaemon(true);
        thread.start();
    }
}
