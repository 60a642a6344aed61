package org.tandem.repair.moves;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.day.TravelTimes;
import org.tandem.repair.model.Duty;
import org.tandem.repair.model.Mending;
import org.tandem.repair.model.Slot;
import org.tandem.repair.model.Tour;
import org.tandem.timing.AllowedStarts;

/**
 * The starts of a sketch. Setting one pushes those after it later and those before it earlier, each no further than
 * it must go, so the work is in proportion to the disturbance and not to the day. Every change can be taken back.
 */
final class Starts {

    /** A push that reaches this many slots is given up: it is a loop, or more change than any visit is worth. */
    private static final int MOST_PUSHES = 300;

    private static final int MOST_CORRECTIONS = 5;

    /** A state to come back to. */
    record Mark(int changes, double price) {}

    private record Change(int slot, long before) {}

    private final List<Slot> slots;
    private final Sketch sketch;
    private final Ties ties;
    private final long[] starts;
    private final List<Change> trail = new ArrayList<>();
    private double price;

    private int origin;
    private int pushesLeft;
    private boolean sparing;

    /** After a push has failed: how much later, or if negative earlier, its origin should have been. */
    private long correction;

    Starts(Mending mending, Sketch sketch, Ties ties) {
        this.slots = mending.slots();
        this.sketch = sketch;
        this.ties = ties;
        starts = new long[slots.size()];
    }

    /** Becomes like the working solution again. */
    void reset() {
        for (Slot slot : slots) {
            starts[slot.index()] = slot.start();
        }
        trail.clear();
        price = 0;
    }

    long of(Slot slot) {
        return starts[slot.index()];
    }

    long endOf(Duty duty) {
        return of(duty.slot()) + duty.slot().duration();
    }

    Mark mark() {
        return new Mark(trail.size(), price);
    }

    double priceSince(Mark mark) {
        return price - mark.price();
    }

    void undo(Mark mark) {
        while (trail.size() > mark.changes()) {
            Change change = trail.remove(trail.size() - 1);
            starts[change.slot()] = change.before();
        }
        price = mark.price();
    }

    /** Starts the slot as near to the time as pushing others allows. If there is no such start, nothing changes. */
    boolean place(Slot slot, long time) {
        return place(slot, time, false);
    }

    /** Brings a slot nearer to its promised start, if that is a gain on the whole. */
    void restore(Slot slot) {
        long promised = slot.terms().promise().start();
        for (int pass = 0; pass < 2 && of(slot) != promised; pass++) {
            Mark mark = mark();
            if (place(slot, promised, pass == 0) && priceSince(mark) >= 0) {
                undo(mark);
            }
        }
    }

    /** With {@code spare}, slots that are at their promised start stay there. */
    private boolean place(Slot slot, long time, boolean spare) {
        AllowedStarts allowed = slot.allowed();
        Mark mark = mark();
        long tried = time > allowed.last() ? allowed.last() : allowed.firstFrom(time);
        int direction = 0;
        sparing = spare;
        origin = slot.index();
        for (int round = 0; round < MOST_CORRECTIONS && allowed.first() <= tried && tried <= allowed.last(); round++) {
            pushesLeft = MOST_PUSHES;
            set(slot, tried);
            if (delayFollowers(slot) && advanceLeaders(slot)) {
                return true;
            }
            undo(mark);
            if (correction == 0 || Long.signum(correction) == -direction) {
                return false;
            }
            direction = Long.signum(correction);
            tried = direction > 0 ? allowed.firstFrom(tried + correction) : allowed.lastUpTo(tried + correction);
        }
        return false;
    }

    private boolean delayFollowers(Slot slot) {
        for (Ties.Tie tie : ties.after(slot)) {
            if (!delay(tie.other(), of(slot) + tie.gap())) {
                return false;
            }
        }
        for (Duty duty : slot.duties()) {
            if (sketch.isTaken(duty) && !delayAfter(duty)) {
                return false;
            }
        }
        return true;
    }

    private boolean delayAfter(Duty duty) {
        Tour tour = sketch.tourOf(duty);
        Duty next = sketch.next(duty);
        if (duty.isBreak() || (next != null && next.isBreak())) {
            boolean clear = delayOrEnd(tour, next, endOf(duty));
            if (!clear || duty.isBreak()) {
                return clear;
            }
        }
        long rests = 0;
        for (; next != null && next.isBreak(); next = sketch.next(next)) {
            rests += next.slot().duration();
        }
        int leg = tour.leg(
                duty.slot().place(),
                next == null ? tour.endPlace() : next.slot().place());
        return leg == TravelTimes.NO_WAY ? fail(0) : delayOrEnd(tour, next, endOf(duty) + rests + leg);
    }

    private boolean delayOrEnd(Tour tour, @Nullable Duty next, long time) {
        long end = tour.worker().shiftEnd();
        return next != null ? delay(next.slot(), time) : time <= end || fail(end - time);
    }

    private boolean delay(Slot slot, long time) {
        if (of(slot) >= time) {
            return true;
        }
        if (slot.index() == origin || --pushesLeft < 0) {
            return fail(0);
        }
        long limit = isSpared(slot) ? of(slot) : slot.allowed().last();
        if (time > limit) {
            return fail(limit - time);
        }
        set(slot, slot.allowed().firstFrom(time));
        return delayFollowers(slot);
    }

    private boolean advanceLeaders(Slot slot) {
        for (Ties.Tie tie : ties.before(slot)) {
            if (!advance(tie.other(), of(slot) - tie.gap())) {
                return false;
            }
        }
        for (Duty duty : slot.duties()) {
            if (sketch.isTaken(duty) && !advanceBefore(duty)) {
                return false;
            }
        }
        return true;
    }

    private boolean advanceBefore(Duty duty) {
        Tour tour = sketch.tourOf(duty);
        Duty previous = sketch.previous(duty);
        if (duty.isBreak() || (previous != null && previous.isBreak())) {
            boolean clear = endBy(tour, previous, of(duty.slot()));
            if (!clear || duty.isBreak()) {
                return clear;
            }
        }
        long rests = 0;
        for (; previous != null && previous.isBreak(); previous = sketch.previous(previous)) {
            rests += previous.slot().duration();
        }
        int leg = tour.leg(
                previous == null ? tour.startPlace() : previous.slot().place(),
                duty.slot().place());
        return leg == TravelTimes.NO_WAY ? fail(0) : endBy(tour, previous, of(duty.slot()) - rests - leg);
    }

    private boolean endBy(Tour tour, @Nullable Duty previous, long time) {
        long start = tour.worker().shiftStart();
        return previous != null
                ? advance(previous.slot(), time - previous.slot().duration())
                : time >= start || fail(start - time);
    }

    private boolean advance(Slot slot, long time) {
        if (of(slot) <= time) {
            return true;
        }
        if (slot.index() == origin || --pushesLeft < 0) {
            return fail(0);
        }
        long limit = isSpared(slot) ? of(slot) : slot.allowed().first();
        if (time < limit) {
            return fail(limit - time);
        }
        set(slot, slot.allowed().lastUpTo(time));
        return advanceLeaders(slot);
    }

    private boolean isSpared(Slot slot) {
        return sparing && of(slot) == slot.terms().promise().start() && sketch.crewSize(slot) > 0;
    }

    private boolean fail(long by) {
        correction = by;
        return false;
    }

    private void set(Slot slot, long time) {
        boolean covered = sketch.crewSize(slot) > 0;
        price += Prices.ofStart(slot, time, covered) - Prices.ofStart(slot, of(slot), covered);
        trail.add(new Change(slot.index(), of(slot)));
        starts[slot.index()] = time;
    }
}
