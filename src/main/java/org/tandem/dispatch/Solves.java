package org.tandem.dispatch;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Consumer;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Permission;
import org.tandem.accounts.RefusedException;
import org.tandem.planner.Approach;
import org.tandem.store.Job;
import org.tandem.store.JobStore;
import org.tandem.store.StoredDay;

/** Starting, following and stopping the solves of an organisation's days. */
@ApplicationScoped
public class Solves {
    private final JobStore jobs;
    private final Shelf shelf;
    private final SolveQueue queue;

    Solves(JobStore jobs, Shelf shelf, SolveQueue queue) {
        this.jobs = jobs;
        this.shelf = shelf;
        this.queue = queue;
    }

    /** Queues a solve that starts from the day's current plan. A day that is being solved gives that job instead. */
    public Job start(Actor actor, UUID day, SolveRequest request) {
        actor.require(Permission.PLAN);
        return queue.add(actor, day, request);
    }

    /** The last step of an upload, so it is open to whoever may upload. It touches no day that has a plan. */
    public Job startFirst(Actor actor, UUID day, Duration limit) {
        actor.require(Permission.UPLOAD);
        StoredDay stored = shelf.find(actor, day, null);
        if (stored.summary().plan() != null) {
            throw RefusedException.conflict("The day has a plan already.");
        }
        return queue.add(actor, day, new SolveRequest(limit, Approach.USUAL, null, stored.revision()));
    }

    public JobStatus status(Actor actor, UUID job) {
        actor.require(Permission.VIEW);
        Job stored = find(actor, job);
        // A job that has left the queue may have done so since it was read.
        return queue.status(stored).orElseGet(() -> new JobStatus(find(actor, job), 1, null));
    }

    /** Asks a job to end with its best plan so far, and returns at once. Does nothing to a job that has ended. */
    public void stop(Actor actor, UUID job) {
        actor.require(Permission.PLAN);
        queue.stop(find(actor, job), "Stopped by " + actor.name() + ".");
    }

    /**
     * Tells the listener what happens to a day, beginning with any solve under way. Events come in order on a
     * background thread; a listener that falls behind gets only the latest of each kind. Watch a day before opening it,
     * so that no change falls between the two.
     */
    public Subscription watch(Actor actor, UUID day, Consumer<DayEvent> listener) {
        actor.require(Permission.VIEW);
        return queue.watch(shelf.find(actor, day, null).summary().id(), listener);
    }

    private Job find(Actor actor, UUID job) {
        return jobs.find(actor.organisation(), job).orElseThrow(() -> RefusedException.notFound("job"));
    }
}
