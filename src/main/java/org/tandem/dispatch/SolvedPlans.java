package org.tandem.dispatch;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.tandem.accounts.Actor;
import org.tandem.accounts.RefusedException;
import org.tandem.day.Plan;
import org.tandem.store.Job;
import org.tandem.store.JobStore;
import org.tandem.store.NewRevision;
import org.tandem.store.Revision;
import org.tandem.store.StoredDay;

/**
 * Stores the plan that a solve leaves. If the day has changed or moved on meanwhile, neither overwrites the other: the
 * plan is fitted to the day as it now is, and waits as a proposal.
 */
@Singleton
final class SolvedPlans {
    private static final String DESCRIPTION = "Optimise";
    private static final String PROPOSED =
            "The day changed while it was being solved, so this plan waits as a proposal.";

    /** Each further attempt follows an edit that came within the fraction of a second that the last one took. */
    private static final int ATTEMPTS = 5;

    private final Shelf shelf;
    private final Opener opener;
    private final Journal journal;
    private final JobStore jobs;

    SolvedPlans(Shelf shelf, Opener opener, Journal journal, JobStore jobs) {
        this.shelf = shelf;
        this.opener = opener;
        this.journal = journal;
        this.jobs = jobs;
    }

    /** Ends the job. Empty if its day has been deleted. */
    Optional<Job> store(Actor author, Job job, StoredDay base, Solve.Outcome outcome, Plan plan) {
        Candidate solved = Candidate.of(shelf, base.version()).with(plan);
        for (int attempt = 1; ; attempt++) {
            try {
                return storeOn(shelf.find(author, base.id(), null), author, job, outcome, solved);
            } catch (RefusedException e) {
                if (e.reason() != RefusedException.Reason.STALE || attempt == ATTEMPTS) {
                    throw e;
                }
            }
        }
    }

    private Optional<Job> storeOn(StoredDay current, Actor author, Job job, Solve.Outcome outcome, Candidate solved) {
        OpenDay open = opener.open(current);
        if (current.revision() == job.baseRevision()
                && new BegunWork(open, solved).objectionToSolve().isEmpty()) {
            NewRevision next =
                    new NewRevision(author.id(), Revision.Change.SOLVE, DESCRIPTION, solved.day(), solved.version());
            return Optional.of(shelf.against(
                    current, () -> jobs.endWithPlan(job.id(), outcome.state(), outcome.message(), current, next)));
        }
        Candidate now = Candidate.of(shelf, current.version());
        if (solved.hasDayOf(current.version())) {
            now = now.knowing(solved.version().lowerBound());
        }
        String title = DESCRIPTION + ", from revision " + job.baseRevision();
        journal.propose(author, current, title, now.around(open, solved.schedule()));
        return jobs.end(
                job.id(), outcome.state(), outcome.message() == null ? PROPOSED : outcome.message() + " " + PROPOSED);
    }
}
