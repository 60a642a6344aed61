package org.tandem.placing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Situation;
import org.tandem.day.Visit;
import org.tandem.day.Worker;

/** Fills all empty seats of a visit in the best way that takes no other visit from its worker. Not for several threads. */
public final class Cover {
    /** Timing an offer takes a pass over the whole day, so only the cheapest few are compared by what they move. */
    private static final int MOST_TIMED = 4;

    /** Sliding other visits by this many minutes in all weighs as much as a minute of travel. */
    private static final int SLIDE_TO_TRAVEL = 5;

    private final Layout layout;
    private final Nodes nodes;

    /** @param draft whose schedule may be for an earlier version of its day */
    public Cover(Draft draft, Situation situation) {
        layout = Salvage.layOut(new Wishes(draft.day(), draft.schedule()), situation);
        nodes = layout.nodes;
    }

    /** The draft with the visit covered, as near to its reserved start as its best crew can make it. */
    public Optional<Draft> of(String visit) {
        return of(visit, worker -> true);
    }

    /** The same, with at least one new member of the crew among the chosen workers. */
    public Optional<Draft> of(String visit, Predicate<Worker> chosen) {
        int node = nodes.of(visit);
        List<Integer> seats = layout.emptySeats(node);
        if (seats.isEmpty() || layout.hasBegun(node)) {
            return Optional.empty();
        }
        Offers offers = new Offers(layout, node, seats, false, layout.pinnedAbsent(node));
        long wanted = layout.wanted(node);
        record Timed(Timetable timetable, double cost) {}
        return IntStream.range(0, nodes.workers())
                .filter(worker -> chosen.test(nodes.worker(worker)))
                .mapToObj(offers::of)
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble((Offer offer) -> cost(node, offer))
                        .thenComparingLong(offer -> Math.abs(offer.nearest(wanted) - wanted)))
                .limit(MOST_TIMED)
                .flatMap(offer -> startsToTry(node, offer).mapToObj(start -> {
                    Timetable timetable = offers.take(offer, start);
                    return new Timed(timetable, cost(node, offer) + weight(timetable));
                }))
                .min(Comparator.comparingDouble(Timed::cost))
                .map(best -> new Draft(nodes.day, best.timetable().schedule()));
    }

    /** The reserved start, and the one at which the worker would arrive from the visit before as it is timed. */
    private LongStream startsToTry(int node, Offer offer) {
        Opening lead = offer.crew().get(0);
        int previous = nodes.settingOut(lead.worker());
        for (int i = 0; lead.calls().get(i).node() != node; i++) {
            previous = lead.calls().get(i).node();
        }
        long arrival = layout.wanted(previous) + nodes.duration(previous) + nodes.leg(lead.worker(), previous, node);
        long due = nodes.visit(node).due();
        return LongStream.of(layout.wanted(node), arrival)
                .map(start -> offer.nearest(Math.min(start, due)))
                .distinct();
    }

    private double cost(int node, Offer offer) {
        long late = Math.max(0, offer.starts().earliest() - nodes.visit(node).due());
        return offer.cost()
                + nodes.day.objective().latenessOrZero()
                        * Minutes.of(late)
                        * offer.crew().size();
    }

    private double weight(Timetable timetable) {
        return Math.max(1, nodes.day.objective().travel())
                * Minutes.of(timetable.upset())
                / Timetable.BREAKS_TO_A_VISIT
                / SLIDE_TO_TRAVEL;
    }

    /** The draft with the visit covered by a worker of one of the others, which are all uncovered to make room. */
    public Optional<Draft> insteadOf(String visit, List<Visit> others) {
        return layout.trying(() -> {
            Set<String> freed = new HashSet<>();
            for (Visit other : others) {
                int given = nodes.of(other.id());
                for (int worker : layout.crew(given)) {
                    if (layout.hasBegun(given) || !layout.fit(worker, layout.callsWithout(worker, given))) {
                        return Optional.empty();
                    }
                    freed.add(nodes.worker(worker).id());
                }
            }
            return of(visit, worker -> freed.contains(worker.id()));
        });
    }
}
