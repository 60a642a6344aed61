package org.tandem.dispatch;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.accounts.RefusedException;
import org.tandem.store.Job;
import org.tandem.store.JobStore;
import org.tandem.store.StoredDay;

/**
 * Runs solves one at a time, since each uses all cores, and at most one for each day. A solve enters and leaves under
 * this object's lock, together with its row, so the next one for its day always starts from its plan.
 */
@Singleton
final class SolveQueue {
    private static final Logger LOG = Logger.getLogger(SolveQueue.class);
    private static final Duration SHUTDOWN_PATIENCE = Duration.ofSeconds(30);

    private final int capacity;
    private final Shelf shelf;
    private final JobStore jobs;
    private final Watchers watchers;
    private final Opener opener;
    private final SolvedPlans plans;
    private final Continuity continuity;

    /** Never interrupted: an interrupt during a write would close H2's file for everyone. */
    private final ExecutorService solver = Executors.newSingleThreadExecutor(task -> new Thread(task, "solver"));

    /** The queued and running solves by day, in the order of their turns. */
    private final Map<UUID, Solve> active = new LinkedHashMap<>();

    private @Nullable Solve running;

    SolveQueue(
            @ConfigProperty(name = "tandem.queue") int capacity,
            Shelf shelf,
            JobStore jobs,
            Watchers watchers,
            Opener opener,
            SolvedPlans plans,
            Continuity continuity) {
        this.capacity = capacity;
        this.shelf = shelf;
        this.jobs = jobs;
        this.watchers = watchers;
        this.opener = opener;
        this.plans = plans;
        this.continuity = continuity;
    }

    synchronized Job add(Actor actor, UUID day, SolveRequest request) {
        StoredDay base = shelf.find(actor, day, request.seenRevision());
        Solve underWay = active.get(day);
        if (underWay != null) {
            return underWay.job();
        }
        if (active.size() >= capacity || solver.isShutdown()) {
            throw new RefusedException(
                    RefusedException.Reason.BUSY,
                    "The server can take no more solves just now. Try again in a minute.");
        }
        Job job = record(actor, base, request);
        Solve solve = new Solve(job, actor, base, opener, plans, jobs, watchers, continuity);
        active.put(day, solve);
        solve.progressed(0);
        solver.execute(this::runNext);
        return job;
    }

    /** Empty once the job has ended. */
    synchronized Optional<JobStatus> status(Job job) {
        return solveOf(job).map(Solve::status);
    }

    synchronized void stop(Job job, String reason) {
        solveOf(job).ifPresent(solve -> stop(solve, reason));
    }

    synchronized Subscription watch(UUID day, Consumer<DayEvent> listener) {
        Solve solve = active.get(day);
        return solve == null ? watchers.add(day, listener, List.of()) : solve.watch(listener);
    }

    /** Deletes a day under the lock, so that no solve of it starts or stores its plan meanwhile. */
    synchronized void delete(Actor actor, UUID day, @Nullable Integer seenRevision) {
        StoredDay seen = shelf.find(actor, day, seenRevision);
        shelf.delete(seen);
        Solve solve = active.get(day);
        if (solve != null) {
            stop(solve, "The day was deleted.");
        }
        watchers.tell(seen, new DayEvent.Deleted());
    }

    void failJobsLeftByACrash(@Observes StartupEvent start) {
        jobs.failActive("The server went down before this solve had ended. The day keeps its earlier plan.");
    }

    void keepBestPlan(@Observes ShutdownEvent shutdown) throws InterruptedException {
        synchronized (this) {
            solver.shutdown();
            List.copyOf(active.values()).forEach(solve -> stop(solve, "Stopped because the server shut down."));
        }
        if (!solver.awaitTermination(SHUTDOWN_PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            LOG.warn("The running solve did not stop in time, so its plan is lost");
        }
    }

    private Job record(Actor actor, StoredDay base, SolveRequest request) {
        long seed = request.seed() != null
                ? request.seed()
                : ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE);
        return shelf.against(base, () -> jobs.add(base, actor.id(), request.limit(), request.approach(), seed));
    }

    private Optional<Solve> solveOf(Job job) {
        return Optional.ofNullable(active.get(job.day()))
                .filter(solve -> solve.job().id().equals(job.id()));
    }

    private void stop(Solve solve, String reason) {
        if (solve.equals(running)) {
            solve.stop(reason);
        } else {
            end(solve, new Solve.Outcome(Job.State.CANCELLED, reason, null));
        }
    }

    private void runNext() {
        Solve solve = takeTurn();
        if (solve != null) {
            end(solve, solve.run());
        }
    }

    /** Null if the solve that this turn was meant for has been stopped while it waited. */
    private synchronized @Nullable Solve takeTurn() {
        running = active.values().stream().findFirst().orElse(null);
        return running;
    }

    private synchronized void end(Solve solve, Solve.Outcome outcome) {
        active.remove(solve.job().day());
        if (solve.equals(running)) {
            running = null;
        }
        solve.end(outcome);
    }
}
