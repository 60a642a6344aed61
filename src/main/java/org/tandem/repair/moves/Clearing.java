package org.tandem.repair.moves;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Minutes;
import org.tandem.day.TravelTimes;
import org.tandem.repair.model.Duty;
import org.tandem.repair.model.Slot;
import org.tandem.repair.model.Tour;

/** Takes visits out of a sketch and moves its breaks, and leaves every tour workable. */
final class Clearing {

    private final Sketch sketch;
    private final Starts starts;
    private final Random random;
    private final List<Slot> removed = new ArrayList<>();
    private final Set<Tour> touched = new LinkedHashSet<>();

    Clearing(Sketch sketch, Starts starts, Random random) {
        this.sketch = sketch;
        this.starts = starts;
        this.random = random;
    }

    /** Takes out the whole visit, unless it has begun. */
    void remove(Slot slot) {
        if (slot.isBreak() || slot.terms().promise().begun() || sketch.crewSize(slot) == 0) {
            return;
        }
        for (Duty seat : slot.duties()) {
            if (sketch.isTaken(seat)) {
                touched.add(sketch.tourOf(seat));
                sketch.unlink(seat);
            }
        }
        removed.add(slot);
    }

    /** Takes out the visits that the tour has between two times. */
    void clear(Tour tour, long from, long to) {
        touched.add(tour);
        for (Duty duty : sketch.dutiesOf(tour)) {
            if (starts.of(duty.slot()) <= to && starts.endOf(duty) >= from) {
                remove(duty.slot());
            }
        }
    }

    /** The visits that have been taken out. */
    List<Slot> removed() {
        return removed;
    }

    Set<Tour> touched() {
        return touched;
    }

    /**
     * The direct road between a removed visit's neighbours may be missing, or longer than the way round. So this takes
     * out more until the tours hold, and says whether they do.
     */
    boolean closeGaps() {
        for (int before = -1; before != removed.size(); ) {
            before = removed.size();
            for (Tour tour : List.copyOf(touched)) {
                Duty stranded = strandedIn(tour);
                if (stranded != null && stranded.slot().terms().promise().begun()) {
                    return false;
                } else if (stranded != null) {
                    remove(stranded.slot());
                }
            }
        }
        return true;
    }

    /** The first seat that cannot be reached in time, or the last if the end place cannot. */
    private @Nullable Duty strandedIn(Tour tour) {
        int place = tour.startPlace();
        long leaving = tour.worker().shiftStart();
        Duty last = null;
        for (Duty duty = sketch.first(tour); duty != null; duty = sketch.next(duty)) {
            if (duty.isBreak()) {
                leaving += duty.slot().duration();
            } else if (reaches(tour.leg(place, duty.slot().place()), leaving, starts.of(duty.slot()))) {
                place = duty.slot().place();
                leaving = starts.endOf(duty);
                last = duty;
            } else {
                return duty;
            }
        }
        return reaches(tour.leg(place, tour.endPlace()), leaving, tour.worker().shiftEnd()) ? null : last;
    }

    private static boolean reaches(int leg, long leaving, long deadline) {
        return leg != TravelTimes.NO_WAY && leaving + leg <= deadline;
    }

    /** Tries one of the tour's breaks at another time: its promised one, either end of its window, or any between. */
    void moveBreak(Tour tour) {
        List<Duty> breaks = sketch.dutiesOf(tour);
        breaks.removeIf(duty -> !duty.isBreak());
        if (breaks.isEmpty()) {
            return;
        }
        Duty rest = breaks.get(random.nextInt(breaks.size()));
        long first = rest.slot().allowed().first();
        long last = Math.min(rest.slot().allowed().last(), first + 24 * 60 * Minutes.ONE);
        long between = first + Minutes.ONE * random.nextLong((last - first) / Minutes.ONE + 1);
        long[] times = {rest.slot().terms().promise().start(), first, last, between};
        moveBreak(rest, times[random.nextInt(times.length)]);
    }

    /** Moves the break to its turn at that time, if the tour can be timed around it. */
    void moveBreak(Duty rest, long time) {
        Tour tour = sketch.tourOf(rest);
        Duty before = sketch.previous(rest);
        sketch.unlink(rest);
        Duty after = null;
        for (Duty duty : sketch.dutiesOf(tour)) {
            boolean earlier = starts.of(duty.slot()) + duty.slot().duration() / 2 <= time;
            after = earlier || duty.slot().terms().promise().begun() ? duty : after;
        }
        sketch.link(rest, tour, after);
        Starts.Mark mark = starts.mark();
        if (!starts.place(rest.slot(), time) || !fitsItsLeg(rest)) {
            starts.undo(mark);
            sketch.unlink(rest);
            sketch.link(rest, tour, before);
        }
    }

    /** A leg must hold its travel and its breaks together, which only a seat at one of its ends will see to. */
    private boolean fitsItsLeg(Duty rest) {
        Duty seat = rest;
        while (seat != null && seat.isBreak()) {
            seat = sketch.previous(seat);
        }
        if (seat == null) {
            seat = rest;
            while (seat != null && seat.isBreak()) {
                seat = sketch.next(seat);
            }
        }
        return seat == null || starts.place(seat.slot(), starts.of(seat.slot()));
    }
}
