package org.tandem.exact;

import org.tandem.colgen.Measure;

/**
 * A precedence at one moment: the first visit starts at {@code from} or later, or the second before {@code until}, but
 * not both (the time-indexed cut of Dohn, Rasmussen and Larsen). Each seat counts for its share of its visit.
 */
record TimeCut(int first, long from, double firstShare, int second, long until, double secondShare)
        implements Measure<Choice> {

    /** What one seat adds by starting then. */
    double at(int visit, long start) {
        return (visit == first && start >= from ? firstShare : 0)
                + (visit == second && start < until ? secondShare : 0);
    }

    @Override
    public double of(Choice choice) {
        double total = 0;
        if (choice instanceof Path path) {
            for (int i = 0; i < path.visits.length; i++) {
                total += at(path.visits[i], path.starts[i]);
            }
        }
        return total;
    }
}
