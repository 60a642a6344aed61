package org.tandem.repair.moves;

import org.tandem.day.Minutes;
import org.tandem.day.Objective;
import org.tandem.repair.model.Slot;
import org.tandem.repair.model.Terms;
import org.tandem.repair.model.Tour;

/** The goals of a repair on one scale, to rank the choices within a move. The score alone judges the move itself. */
final class Prices {

    static final double PIN = 1e10;
    static final double HANDOVER = 1e7;
    static final double MOVE = 1e4;

    /** The dearest unit of the day's own cost is worth a tenth of a minute's move. */
    private static final double ORDINARY = 0.1;

    /** What nobody was told a time for still starts as early as it can. */
    private static final double WAITING = 1e-8;

    private Prices() {}

    static double ofStart(Slot slot, long start, boolean covered) {
        Terms terms = slot.terms();
        double waiting = WAITING * Minutes.of(Math.abs(start - terms.promise().start()));
        if (!covered) {
            return waiting;
        }
        long shift = terms.shiftAt(start);
        double late = terms.objective().latenessOrZero() * Minutes.of(terms.latenessAt(start));
        return (shift > 0 && !slot.isBreak() ? MOVE : 0) + Minutes.of(shift) + ordinary(slot, late) + waiting;
    }

    /** Of giving a seat to a tour, apart from the travel. */
    static double ofTaker(Slot slot, Tour tour) {
        Terms terms = slot.terms();
        return (terms.pinned().contains(tour.index()) ? -PIN : 0)
                + (terms.promise().tours().contains(tour.index()) ? -HANDOVER : 0)
                - ordinary(slot, tour.worthOf(slot.visit()));
    }

    static double ordinary(Slot slot, double cost) {
        Objective weights = slot.terms().objective();
        double dearest = Math.max(weights.preference(), Math.max(weights.travel(), weights.latenessOrZero()));
        return cost == 0 ? 0 : ORDINARY * cost / dearest;
    }
}
