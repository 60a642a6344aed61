package org.tandem.exact;

import java.util.ArrayList;
import java.util.List;
import org.tandem.day.Minutes;
import org.tandem.day.Worker;
import org.tandem.timing.BreakRun;

/** The ways in which a worker can take any set of breaks on one leg. A set is a mask over the worker's breaks. */
final class RestOptions {
    final int all;

    /** For each set, its orders, less those that another beats at both ends. */
    final BreakRun[][] runs;

    /** For each set, when the first of its windows closes. */
    final long[] firstClosing;

    /** For each set, how long its breaks take. */
    final long[] length;

    RestOptions(Worker worker) {
        all = (1 << worker.breaks().size()) - 1;
        runs = new BreakRun[all + 1][];
        firstClosing = new long[all + 1];
        length = new long[all + 1];
        runs[0] = new BreakRun[] {BreakRun.NONE};
        firstClosing[0] = Minutes.NEVER;
        for (int set = 1; set <= all; set++) {
            int lowest = Integer.numberOfTrailingZeros(set);
            int others = set & (set - 1);
            firstClosing[set] = Math.min(
                    firstClosing[others], worker.breaks().get(lowest).window().latest());
            length[set] = length[others] + worker.breaks().get(lowest).duration();
            runs[set] = ordersOf(worker, set);
        }
    }

    private BreakRun[] ordersOf(Worker worker, int set) {
        List<BreakRun> kept = new ArrayList<>();
        for (int last = 0; last < worker.breaks().size(); last++) {
            if ((set & (1 << last)) != 0) {
                for (BreakRun before : runs[set & ~(1 << last)]) {
                    BreakRun run = before.then(worker, last);
                    if (run.fitsShift(worker) && kept.stream().noneMatch(other -> beats(other, run))) {
                        kept.removeIf(other -> beats(run, other));
                        kept.add(run);
                    }
                }
            }
        }
        return kept.toArray(BreakRun[]::new);
    }

    private static boolean beats(BreakRun run, BreakRun other) {
        return run.earliestEnd() <= other.earliestEnd() && run.latestBegin() >= other.latestBegin();
    }

    /** Whether all breaks fit into the shift. */
    boolean arePossible() {
        return runs[all].length > 0;
    }
}
