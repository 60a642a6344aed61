package org.tandem.repair.moves;

import org.jspecify.annotations.Nullable;
import org.tandem.day.Minutes;
import org.tandem.repair.model.Slot;

/**
 * The starts that are open to a visit: from the earliest to the latest if others give way, and the quiet ones if
 * nothing else moves. There may be no quiet one.
 */
record Leeway(long earliest, long latest, long quietFrom, long quietTo) {

    /** The starts that suit both, or null if there are none. */
    @Nullable
    Leeway and(Leeway other) {
        long from = Math.max(earliest, other.earliest);
        long to = Math.min(latest, other.latest);
        return from > to
                ? null
                : new Leeway(from, to, Math.max(quietFrom, other.quietFrom), Math.min(quietTo, other.quietTo));
    }

    /** The start that is nearest to the promised one, whatever must give way. */
    long promised(Slot slot) {
        return within(slot.terms().promise().start());
    }

    /** The nearest that moves nothing else or, failing that, only what lies on one side. */
    long quiet(Slot slot) {
        long promised = promised(slot);
        if (quietFrom > quietTo) {
            return within(promised - quietTo < quietFrom - promised ? quietTo : quietFrom);
        }
        long nearest = within(Math.max(quietFrom, Math.min(quietTo, promised)));
        long later = slot.allowed().firstFrom(nearest);
        return later <= quietTo ? later : within(slot.allowed().lastUpTo(nearest));
    }

    /** A guess at the price of the better of the two starts, as if a push moved one visit. */
    double price(Slot slot) {
        return Math.min(priceAt(slot, promised(slot)), priceAt(slot, quiet(slot)));
    }

    private double priceAt(Slot slot, long start) {
        return Prices.ofStart(slot, start, true) + push(quietFrom - start) + push(start - quietTo);
    }

    private static double push(long millis) {
        return millis > 0 ? Prices.MOVE + Minutes.of(millis) : 0;
    }

    private long within(long time) {
        return Math.max(earliest, Math.min(latest, time));
    }
}
