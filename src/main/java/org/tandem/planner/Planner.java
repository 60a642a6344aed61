package org.tandem.planner;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tandem.advice.Explainer;
import org.tandem.day.Day;
import org.tandem.day.Plan;
import org.tandem.day.Schedule;
import org.tandem.search.Budget;
import org.tandem.search.Search;
import org.tandem.timing.Checker;
import org.tandem.timing.Verdict;

/** Plans a day. */
public final class Planner {
    private static final Schedule NOTHING = new Schedule(List.of(), Map.of());
    private static final long NANOS_BETWEEN_REPORTS = 300_000_000;

    /** Checking and explaining a plan for the observer may take one part in this many of the time. */
    private static final int REPORTING_SHARE = 20;

    private final Day day;
    private final Observer observer;
    private final Explainer explainer;

    private @Nullable Plan best;
    private double reportedScore = Double.POSITIVE_INFINITY;
    private long nextReport = System.nanoTime();

    private Planner(Day day, Observer observer) {
        this.day = day;
        this.observer = observer;
        this.explainer = new Explainer(day);
    }

    /**
     * The best plan found within the settings' limits.
     *
     * @param day with its travel times
     * @param startFrom an earlier schedule to improve on
     */
    public static Plan plan(Day day, Settings settings, @Nullable Schedule startFrom, Observer observer) {
        long deadline = System.nanoTime() + settings.limit().toNanos();
        long iterations = settings.iterations() == null ? Budget.UNCOUNTED : settings.iterations();
        Planner planner = new Planner(day, observer);
        Search search = new Search(day, settings.seed(), startFrom == null ? NOTHING : startFrom);
        planner.report(search, 0);
        search.run(new Budget(deadline, iterations, settings::threads, observer::stopRequested), done -> planner.report(search, done));
        return planner.publish(search.best());
    }

    private void report(Search search, double done) {
        long now = System.nanoTime();
        if (now - nextReport < 0) {
            return;
        }
        observer.progressed(done);
        if (observer != Observer.NONE && search.score() < reportedScore) {
            reportedScore = search.score();
            Plan plan = publish(search.best());
            if (best == null || plan.cost() < best.cost() || plan.status() != best.status()) {
                best = plan;
                observer.improved(plan);
            }
        }
        nextReport = now + Math.max(NANOS_BETWEEN_REPORTS, REPORTING_SHARE * (System.nanoTime() - now));
    }

    private Plan publish(Schedule schedule) {
        Verdict verdict = Checker.check(day, schedule);
        if (!verdict.isWorkable()) {
            // The messages name visits, whose ids may name clients, and this one can end up in a log.
            throw new IllegalStateException("An engine broke the rules "
                    + verdict.faults().stream().map(fault -> fault.rule()).distinct().toList());
        }
        Plan.Status status = verdict.faults().isEmpty() ? Plan.Status.FEASIBLE : Plan.Status.INCOMPLETE;
        return new Plan(schedule, status, verdict.cost(), null, explainer.explain(schedule));
    }
}
