package org.tandem.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.accounts.RefusedException;
import org.tandem.day.Day;
import org.tandem.day.Plan;
import org.tandem.day.Schedule;
import org.tandem.planner.Observer;
import org.tandem.planner.Planner;
import org.tandem.planner.Settings;
import org.tandem.store.Job;
import org.tandem.store.JobStore;
import org.tandem.store.StoredDay;

/**
 * One job from the queue to its stored end. Its lock is held while an event is posted, so a watcher who joins midway
 * misses nothing and gets nothing out of order.
 */
final class Solve implements Observer {
    private static final Logger LOG = Logger.getLogger(Solve.class);

    private final Actor author;
    private final StoredDay base;
    private final Opener opener;
    private final SolvedPlans plans;
    private final JobStore jobs;
    private final Watchers watchers;
    private final Continuity continuity;

    private volatile Job job;
    private volatile @Nullable String stopReason;
    private UnaryOperator<Plan> priced = UnaryOperator.identity();
    private double progress;
    private @Nullable Plan best;

    Solve(
            Job job,
            Actor author,
            StoredDay base,
            Opener opener,
            SolvedPlans plans,
            JobStore jobs,
            Watchers watchers,
            Continuity continuity) {
        this.job = job;
        this.author = author;
        this.base = base;
        this.opener = opener;
        this.plans = plans;
        this.jobs = jobs;
        this.watchers = watchers;
        this.continuity = continuity;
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
            OpenDay open = opener.open(base);
            Schedule current = open.plan() == null ? null : open.plan().schedule();
            Day solved =
                    continuity.preferring(author.organisation(), open.day()).apply(open.day());
            if (!solved.equals(open.day())) {
                priced = found -> Continuity.repriced(found, open.day());
            }
            Plan plan = Planner.plan(
                    solved,
                    Settings.of(job.limit()).withSeed(job.seed()).withApproach(job.approach()),
                    current,
                    BegunWork.during(open, job.limit()),
                    this);
            String reason = stopReason;
            return new Outcome(reason == null ? Job.State.DONE : Job.State.CANCELLED, reason, priced.apply(plan));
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
        store(outcome).ifPresent(ended -> watchers.tell(base, new DayEvent.Finished(ended)));
    }

    private Optional<Job> store(Outcome outcome) {
        Plan plan = outcome.plan();
        if (plan == null) {
            return jobs.end(job.id(), outcome.state(), outcome.message());
        }
        try {
            return plans.store(author, job, base, outcome, plan);
        } catch (RefusedException e) {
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
        Plan bounded = Appraisal.bounded(priced.apply(plan), base.version().lowerBound());
        best = bounded;
        watchers.tell(job.day(), new DayEvent.Improved(bounded));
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
