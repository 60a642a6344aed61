package org.tandem.planner;

import java.util.Comparator;
import org.tandem.timing.Verdict;

/** What makes one schedule better than another: first fewer unmet demands, then less cost. */
record Standing(int shortfalls, double cost) implements Comparable<Standing> {
    private static final Comparator<Standing> ORDER =
            Comparator.comparingInt(Standing::shortfalls).thenComparingDouble(Standing::cost);

    static Standing of(Verdict verdict) {
        return new Standing(verdict.faults().size(), verdict.cost());
    }

    @Override
    public int compareTo(Standing other) {
        return ORDER.compare(this, other);
    }
}
