package org.tandem.cli;

import java.util.Locale;
import org.tandem.day.Minutes;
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
}
