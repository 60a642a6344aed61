package org.tandem.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.RefusedException;
import org.tandem.day.Day;
import org.tandem.day.Plan;
import org.tandem.day.Schedule;
import org.tandem.files.PlanFile;
import org.tandem.planner.Observer;
import org.tandem.planner.Planner;
import org.tandem.planner.Settings;
import org.tandem.store.Job;
import org.tandem.store.JobStore;
import org.tandem.store.PlanSummary;
import org.tandem.store.StaleRevisionException;
import org.tandem.store.StoredDay;

/**
 * One job from the queue to its stored end. Its lock is held while an event is posted, so a watcher who joins midway
 * misses nothing and gets nothing out of order.
 */
final class Solve implements Observer {
    private static final Logger LOG = Logger.getLogger(Solve.class);

    private final StoredDay base;
    private final Shelf shelf;
    private final JobStore jobs;
    private final Watchers watchers;

    private volatile Job job;
    private volatile @Nullable String stopReason;
    private double progress;
    private @Nullable Plan best;

    Solve(Job job, StoredDay base, Shelf shelf, JobStore jobs, Watchers watchers) {
        this.job = job;
        this.base = base;
        this.shelf = shelf;
        this.jobs = jobs;
        this.watchers = watchers;
    }

    /** How a solve ended, and the plan that it leaves, if any. */
    record Outcome(
            Job.State state,
            @Nullable String message,
            @Nullable Plan plan) {}

    Job job() {
        return job;
    }

    synchronized JobStatus status() {
        return new JobStatus(job, progress, best);
    }

    synchronized Subscription watch(Consumer<DayEvent> listener) {
        List<DayEvent> missed = new ArrayList<>(List.of(new DayEvent.Progressed(job, progress)));
        if (best != null) {
            missed.add(new DayEvent.Improved(best));
        }
        return watchers.add(job.day(), listener, missed);
    }

    void stop(String reason) {
        stopReason = reason;
    }

    /** Plans until the time is up or a stop is requested. A failure, even for lack of memory, is this job's alone. */
    Outcome run() {
        try {
            job = jobs.start(job.id()).orElse(job);
            progressed(0);
            Day day = shelf.located(base).day();
            Schedule current = shelf.plan(base).map(Plan::schedule).orElse(null);
            Plan plan = Planner.plan(
                    day, Settings.of(job.limit()).withSeed(job.seed()).withApproach(job.approach()), current, this);
            String reason = stopReason;
            return new Outcome(reason == null ? Job.State.DONE : Job.State.CANCELLED, reason, plan);
        } catch (RefusedException e) {
            return new Outcome(Job.State.FAILED, e.getMessage(), null);
        } catch (RuntimeException | Error e) {
            LOG.errorf(e, "Job %s failed", job.id());
            String message = e instanceof OutOfMemoryError
                    ? "The server ran out of memory while solving."
                    : "The solve failed. The server's log has the cause under job " + job.id() + ".";
            return new Outcome(Job.State.FAILED, message, status().best());
        }
    }

    /** Stores the outcome and tells the watchers, unless the day has been deleted. */
    void end(Outcome outcome) {
        store(outcome).ifPresent(ended -> watchers.tell(job.day(), new DayEvent.Finished(ended)));
    }

    private Optional<Job> store(Outcome outcome) {
        Plan plan = outcome.plan();
        if (plan == null) {
            return jobs.end(job.id(), outcome.state(), outcome.message());
        }
        try {
            byte[] planFile = PlanFile.write(shelf.located(base).day(), plan).getBytes(UTF_8);
            return Optional.of(jobs.endWithPlan(
                    job.id(), outcome.state(), outcome.message(), base, PlanSummary.of(plan), planFile));
        } catch (StaleRevisionException | RefusedException e) {
            return fail("The day changed while it was being solved, so this plan was not stored. Solve it again.");
        } catch (RuntimeException e) {
            LOG.errorf(e, "The plan of job %s could not be stored", job.id());
            return fail("The plan could not be stored. The server's log has the cause under job " + job.id() + ".");
        }
    }

    private Optional<Job> fail(String message) {
        return jobs.end(job.id(), Job.State.FAILED, message);
    }

    @Override
    public synchronized void improved(Plan plan) {
        best = plan;
        watchers.tell(job.day(), new DayEvent.Improved(plan));
    }

    @Override
    public synchronized void progressed(double fraction) {
        progress = fraction;
        watchers.tell(job.day(), new DayEvent.Progressed(job, fraction));
    }

    @Override
    public boolean stopRequested() {
        return stopReason != null;
    }
}
