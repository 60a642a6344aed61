package org.tandem.exact;

import org.jspecify.annotations.Nullable;
import org.tandem.timing.BreakRun;

/** A partial path: how it got to its last visit, and all that matters for going on from there. */
final class Label {
    @Nullable
    Label parent;

    BreakRun restOnTheWay = BreakRun.NONE;
    int visit;
    long start;

    /** When the worker is free again. */
    long free;

    double cost;
    double load;

    /** The breaks that are still to be taken. */
    int breaksLeft;

    /** The visits that it cannot go on to: ones that it remembers a ban on, and ones whose windows have closed. */
    final long[] banned;

    /** The subset rows of which it has taken one visit, so that it pays at the next. */
    final long[] halfRows;

    boolean dominated;

    Label(int visits, int subsetRows) {
        banned = Bits.empty(visits);
        halfRows = Bits.empty(subsetRows);
    }

    /**
     * Whether every way to finish the other label also finishes this one, at no more cost. A rough comparison looks at
     * time, cost and breaks only.
     */
    boolean dominates(Label other, Tolls tolls, boolean rough) {
        boolean roughly = cost <= other.cost && start <= other.start && (breaksLeft & ~other.breaksLeft) == 0;
        if (rough || !roughly) {
            return roughly;
        }
        if (load > other.load || !Bits.isSubset(banned, other.banned)) {
            return false;
        }
        double atWorst = cost;
        for (int word = 0; word < halfRows.length; word++) {
            atWorst += tolls.ofSubsetRows(word, halfRows[word] & ~other.halfRows[word]);
        }
        return atWorst <= other.cost;
    }
}
