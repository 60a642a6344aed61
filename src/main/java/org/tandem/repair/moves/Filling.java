package org.tandem.repair.moves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.tandem.repair.model.Duty;
import org.tandem.repair.model.Slot;
import org.tandem.repair.model.Tour;
import org.tandem.repair.moves.Offers.Offer;

/** Fills the seats of a visit together. Crews are ranked by a guess, and the best few are timed for real. */
final class Filling {

    private static final int MOST_CREWS = 16;
    private static final int MOST_TRIALS = 8;

    private record Crew(List<Offer> offers, Leeway leeway, double price, double guess) {}

    private record Trial(Crew crew, long start, double price) {}

    private final Sketch sketch;
    private final Starts starts;
    private final Offers offers;
    private final Random random;
    private double blinking;

    Filling(Sketch sketch, Starts starts, Offers offers, Random random) {
        this.sketch = sketch;
        this.starts = starts;
        this.offers = offers;
        this.random = random;
    }

    /** From now on, passes over this share of the offers, so that the same ruin is not always rebuilt the same way. */
    void blink(double share) {
        blinking = share;
    }

    /** Fills as many empty seats as it can, and says whether that was all of them. */
    boolean fill(Slot slot) {
        List<Duty> empty = new ArrayList<>(slot.duties());
        empty.removeIf(sketch::isTaken);
        if (empty.isEmpty() || fillTogether(slot, empty)) {
            return true;
        }
        if (slot.visit().partial() && empty.size() > 1) {
            Collections.shuffle(empty, random);
            empty.forEach(seat -> fillTogether(slot, List.of(seat)));
        }
        return sketch.crewSize(slot) == slot.duties().size();
    }

    private boolean fillTogether(Slot slot, List<Duty> seats) {
        Trial best = null;
        int trials = 0;
        for (Crew crew : crewsFor(slot, seats)) {
            if (trials++ == MOST_TRIALS || (best != null && best.price <= crew.guess)) {
                break;
            }
            link(crew);
            best = better(best, time(slot, crew, crew.leeway.quiet(slot)));
            if (crew.leeway.promised(slot) != crew.leeway.quiet(slot)) {
                best = better(best, time(slot, crew, crew.leeway.promised(slot)));
            }
            crew.offers.forEach(offer -> sketch.unlink(offer.seat()));
        }
        if (best == null) {
            return false;
        }
        link(best.crew);
        return starts.place(slot, best.start);
    }

    private @Nullable Trial time(Slot slot, Crew crew, long start) {
        Starts.Mark mark = starts.mark();
        double before = Prices.ofStart(slot, starts.of(slot), true);
        if (!starts.place(slot, start)) {
            return null;
        }
        Trial trial = new Trial(crew, starts.of(slot), crew.price + before + starts.priceSince(mark));
        starts.undo(mark);
        return trial;
    }

    private static @Nullable Trial better(@Nullable Trial held, @Nullable Trial tried) {
        return held == null || (tried != null && tried.price < held.price) ? tried : held;
    }

    private void link(Crew crew) {
        for (Offer offer : crew.offers) {
            sketch.link(
                    offer.seat(),
                    offer.opening().tour(),
                    offer.opening().behind().neighbour());
        }
    }

    /** Each good offer for the scarcest seat, with the offers for the other seats that suit it best. */
    private List<Crew> crewsFor(Slot slot, List<Duty> seats) {
        List<List<Offer>> bySeat = new ArrayList<>();
        for (Duty seat : seats) {
            List<Offer> open = offers.of(seat);
            open.removeIf(offer -> random.nextDouble() < blinking);
            if (open.isEmpty()) {
                return List.of();
            }
            bySeat.add(open);
        }
        bySeat.sort(Comparator.comparingInt(List::size));
        List<Crew> leads = new ArrayList<>();
        for (Offer offer : bySeat.get(0)) {
            leads.add(new Crew(
                    List.of(offer),
                    offer.leeway(),
                    offer.price(),
                    offer.price() + offer.leeway().price(slot)));
        }
        leads.sort(Comparator.comparingDouble(Crew::guess));
        List<Crew> crews = new ArrayList<>();
        for (int lead = 0; lead < leads.size() && crews.size() < MOST_CREWS; lead++) {
            Crew crew = leads.get(lead);
            for (int seat = 1; crew != null && seat < bySeat.size(); seat++) {
                crew = joined(slot, crew, bySeat.get(seat));
            }
            if (crew != null) {
                crews.add(crew);
            }
        }
        crews.sort(Comparator.comparingDouble(Crew::guess));
        return crews;
    }

    private static @Nullable Crew joined(Slot slot, Crew crew, List<Offer> candidates) {
        Crew best = null;
        for (Offer offer : candidates) {
            Leeway shared = crew.leeway.and(offer.leeway());
            if (shared == null || has(crew, offer.opening().tour())) {
                continue;
            }
            double guess = crew.price + offer.price() + shared.price(slot);
            if (best == null || guess < best.guess) {
                List<Offer> larger = new ArrayList<>(crew.offers);
                larger.add(offer);
                best = new Crew(larger, shared, crew.price + offer.price(), guess);
            }
        }
        return best;
    }

    private static boolean has(Crew crew, Tour tour) {
        for (Offer member : crew.offers) {
            if (member.opening().tour().index() == tour.index()) {
                return true;
            }
        }
        return false;
    }
}
