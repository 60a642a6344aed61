package org.tandem.placing;

import java.util.List;
import java.util.Optional;
import org.tandem.day.Minutes;
import org.tandem.day.Window;

/**
 * A way to seat a visit, and a stretch of starts at all of which it works.
 *
 * @param crew the opening of the worker who was asked, and then those of the partners
 */
record Offer(Window starts, List<Opening> crew) {
    long travel() {
        return crew.stream().mapToLong(Opening::travel).sum();
    }

    double cost() {
        return crew.stream().mapToDouble(Opening::cost).sum();
    }

    long nearest(long time) {
        return Math.max(starts.earliest(), Math.min(starts.latest(), time));
    }

    /** Cut down to whole minutes, if it holds any. */
    Optional<Offer> inWholeMinutes() {
        long from = -Math.floorDiv(-starts.earliest(), Minutes.ONE) * Minutes.ONE;
        long to = Math.floorDiv(starts.latest(), Minutes.ONE) * Minutes.ONE;
        return from <= to ? Optional.of(new Offer(new Window(from, to), crew)) : Optional.empty();
    }
}
