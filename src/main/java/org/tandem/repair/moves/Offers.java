package org.tandem.repair.moves;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.repair.model.Duty;
import org.tandem.repair.model.Mending;
import org.tandem.repair.model.Slot;
import org.tandem.repair.model.Tour;
import org.tandem.timing.Breaks;

/** Finds the openings that could take a seat, each in constant time. */
final class Offers {

    /** One way to fill a seat. Its price leaves out the timing, which depends on the rest of the crew. */
    record Offer(Duty seat, Opening opening, Leeway leeway, double price) {}

    private record Survey(int version, List<Opening> openings, double load) {}

    private final Sketch sketch;
    private final Starts starts;
    private final Ties ties;

    /** The tours whose workers are on duty, and able to take their breaks. */
    private final List<Tour> working;

    private final @Nullable Survey[] surveys;

    Offers(Mending mending, Sketch sketch, Starts starts, Ties ties) {
        this.sketch = sketch;
        this.starts = starts;
        this.ties = ties;
        working = mending.tours().stream()
                .filter(tour -> Breaks.fitShift(tour.worker()))
                .toList();
        surveys = new Survey[mending.tours().size()];
    }

    List<Offer> of(Duty seat) {
        Slot slot = seat.slot();
        Leeway tied = tiedLeeway(slot);
        List<Offer> offers = new ArrayList<>();
        for (Tour tour : working) {
            if (!seat.allows(tour) || !admits(tour, slot)) {
                continue;
            }
            for (Opening opening : surveyOf(tour).openings) {
                Leeway own = opening.leewayFor(slot, starts);
                Leeway leeway = own == null ? null : own.and(tied);
                if (leeway != null) {
                    double travel = Prices.ordinary(slot, tour.costOfTravel(opening.detourFor(slot)));
                    offers.add(new Offer(seat, opening, leeway, Prices.ofTaker(slot, tour) + travel));
                }
            }
        }
        return offers;
    }

    /** The tours that could take the seat if they had nothing else to do. */
    List<Tour> takersOf(Duty seat) {
        Slot slot = seat.slot();
        return working.stream()
                .filter(tour -> seat.allows(tour)
                        && tour.worker().canCarry(slot.visit().load())
                        && slot.allowed().firstFrom(tour.worker().shiftStart()) + slot.duration()
                                <= tour.worker().shiftEnd())
                .toList();
    }

    private boolean admits(Tour tour, Slot slot) {
        for (Slot other : ties.apartFrom(slot)) {
            if (sketch.isOn(tour.index(), other)) {
                return false;
            }
        }
        return !sketch.isOn(tour.index(), slot)
                && tour.worker().canCarry(surveyOf(tour).load + slot.visit().load());
    }

    /** What the covered visits that are tied to this one leave it without moving. */
    private Leeway tiedLeeway(Slot slot) {
        long from = slot.allowed().first();
        long to = slot.allowed().last();
        for (Ties.Tie tie : ties.before(slot)) {
            from = sketch.crewSize(tie.other()) == 0 ? from : Math.max(from, starts.of(tie.other()) + tie.gap());
        }
        for (Ties.Tie tie : ties.after(slot)) {
            to = sketch.crewSize(tie.other()) == 0 ? to : Math.min(to, starts.of(tie.other()) - tie.gap());
        }
        return new Leeway(slot.allowed().first(), slot.allowed().last(), from, to);
    }

    private Survey surveyOf(Tour tour) {
        Survey survey = surveys[tour.index()];
        if (survey == null || survey.version != sketch.versionOf(tour)) {
            List<Duty> duties = sketch.dutiesOf(tour);
            double load = 0;
            for (Duty duty : duties) {
                load += duty.isBreak() ? 0 : duty.slot().visit().load();
            }
            survey = new Survey(sketch.versionOf(tour), Opening.allOf(tour, duties), load);
            surveys[tour.index()] = survey;
        }
        return survey;
    }
}
