package org.tandem.repair.moves;

import java.util.Comparator;
import org.tandem.repair.model.Duty;
import org.tandem.repair.model.Mending;
import org.tandem.repair.model.Slot;
import org.tandem.repair.model.Terms;
import org.tandem.repair.model.Tour;

/**
 * A rough measure of a sketch, by which a move keeps or undoes each of its rounds. The lesser is the better.
 *
 * @param unheld the seats that had to stay as they were, or at least filled, and have not
 * @param price the changes and the day's own cost, by {@link Prices}
 */
record Merit(int unheld, int shortfalls, long emptyWeight, double price) implements Comparable<Merit> {

    private static final Comparator<Merit> ORDER = Comparator.comparingInt(Merit::unheld)
            .thenComparingInt(Merit::shortfalls)
            .thenComparingLong(Merit::emptyWeight)
            .thenComparingDouble(Merit::price);

    static Merit of(Mending mending, Sketch sketch, Starts starts) {
        int unheld = 0;
        int shortfalls = 0;
        long emptyWeight = 0;
        double price = 0;
        for (Slot slot : mending.visits()) {
            Terms terms = slot.terms();
            int empty = slot.duties().size() - sketch.crewSize(slot);
            unheld += sketch.missingOf(terms.promise().held(), slot);
            unheld += terms.promise().shared() ? empty : 0;
            shortfalls += sketch.missingOf(terms.pinned(), slot)
                    + (empty > 0 && slot.visit().required() ? 1 : 0);
            shortfalls += terms.promise().debtAt(slot.duties().size() - empty);
            emptyWeight += empty * terms.weight();
            price += Prices.HANDOVER * sketch.missingOf(terms.promise().tours(), slot);
            price += empty == slot.duties().size() ? 0 : Prices.ofStart(slot, starts.of(slot), true);
        }
        for (Tour tour : mending.tours()) {
            price += priceOf(tour, sketch, starts);
        }
        return new Merit(unheld, shortfalls, emptyWeight, price);
    }

    private static double priceOf(Tour tour, Sketch sketch, Starts starts) {
        double breaks = 0;
        double cost = 0;
        int place = tour.startPlace();
        Slot last = null;
        for (Duty duty = sketch.first(tour); duty != null; duty = sketch.next(duty)) {
            if (duty.isBreak()) {
                breaks += Prices.ofStart(duty.slot(), starts.of(duty.slot()), true);
            } else {
                last = duty.slot();
                cost += tour.costOfTravel(tour.leg(place, last.place())) - tour.worthOf(last.visit());
                place = last.place();
            }
        }
        return last == null
                ? 0
                : breaks + Prices.ordinary(last, cost + tour.costOfTravel(tour.leg(place, tour.endPlace())));
    }

    boolean coversAsMuchAs(Merit other) {
        return unheld <= other.unheld && shortfalls <= other.shortfalls && emptyWeight <= other.emptyWeight;
    }

    @Override
    public int compareTo(Merit other) {
        return ORDER.compare(this, other);
    }
}
