package org.tandem.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tandem.planner.Approach;

/** The record of solves. A job is deleted with its day, so a change to one may find nothing. */
@ApplicationScoped
@Transactional
public class JobStore {
    private final DayStore days;

    JobStore(DayStore days) {
        this.days = days;
    }

    /**
     * Stores a queued job.
     *
     * @throws StaleRevisionException if the revision is no longer current
     */
    public Job add(StoredDay seen, UUID author, Duration limit, Approach approach, long seed) {
        JobRow job = new JobRow(DayRow.lockAt(seen), UserRow.findById(author), limit, approach, seed);
        job.persist();
        return job.toJob();
    }

    public Optional<Job> find(UUID organisation, UUID job) {
        return JobRow.<JobRow>find("organisation = ?1 and id = ?2", organisation, job)
                .singleResultOptional()
                .map(JobRow::toJob);
    }

    public Optional<Job> start(UUID job) {
        return lock(job).map(row -> row.start().toJob());
    }

    /** Ends a job that leaves no plan. */
    public Optional<Job> end(UUID job, Job.State state, @Nullable String message) {
        return lock(job).map(row -> row.end(state, null, message).toJob());
    }

    /**
     * Ends a job and stores its plan: both or neither.
     *
     * @throws StaleRevisionException if the revision that it started from is no longer current
     */
    public Job endWithPlan(UUID job, Job.State state, @Nullable String message, StoredDay base, NewRevision next) {
        int revision = days.revise(base, next).revision();
        JobRow row = JobRow.findById(job);
        return row.end(state, revision, message).toJob();
    }

    /** Fails every job that is stored as queued or running. */
    public void failActive(String message) {
        JobRow.<JobRow>list("state in ?1", List.of(Job.State.QUEUED, Job.State.RUNNING))
                .forEach(row -> row.end(Job.State.FAILED, null, message));
    }

    private static Optional<JobRow> lock(UUID job) {
        return JobRow.findByIdOptional(job, LockModeType.PESSIMISTIC_WRITE);
    }
}
