package org.tandem.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Plan;
import org.tandem.files.Keyword;
import org.tandem.timing.Checker;
import org.tandem.timing.Tally;
import org.tandem.timing.Verdict;

/** A plan's figures on one line. */
final class Figures {
    private Figures() {}

    static String of(Verdict verdict) {
        Tally tally = verdict.tally();
        String figures = String.format(
                Locale.ROOT,
                "cost %.3f, %d of %d seats filled, %.1f min of travel",
                verdict.cost(),
                tally.seats() - tally.emptySeats(),
                tally.seats(),
                Minutes.of(tally.travel()));
        return tally.lateness() == 0
                ? figures
                : figures + String.format(Locale.ROOT, ", %.1f min late", Minutes.of(tally.lateness()));
    }

    /** Prints what a finished plan falls short of and its figures, and returns the exit status for it. */
    static int conclude(Day day, Plan plan, double seconds, PrintWriter err) {
        Verdict verdict = Checker.check(day, plan.schedule());
        verdict.faults().forEach(fault -> err.println(fault.message()));
        err.printf(Locale.ROOT, "%6.1f s  %s: %s%n", seconds, Keyword.of(plan.status()), of(verdict));
        return plan.status() == Plan.Status.INCOMPLETE ? Exit.BROKEN_RULE : Exit.DONE;
    }
}
