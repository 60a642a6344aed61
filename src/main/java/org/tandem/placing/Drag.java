package org.tandem.placing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Named;
import org.tandem.day.Situation;
import org.tandem.day.Visit;
import org.tandem.day.Window;

/**
 * One seat that a dispatcher has picked up, from a route or from the uncovered visits. Wherever it is dropped, the
 * visit's other seats and its dependent visits move along, and neighbours slide as little as they can. Nothing else
 * changes its worker or its order. Not for several threads at once.
 */
public final class Drag {
    /** A span with no end is shown for this long. */
    private static final long OPEN_END = 24 * 60 * Minutes.ONE;

    private final Draft draft;
    private final Seat seat;
    private final Layout layout;
    private final Nodes nodes;
    private final int node;
    private final int holder;
    private final Refusals refusals;
    private final Offers offers;

    /** What the holder's route saves without the visit; null if it cannot do without. */
    private final @Nullable Long saved;

    /** @throws BadInputException if the day has no such seat */
    public Drag(Draft draft, Situation situation, Seat seat) {
        this.draft = draft;
        this.seat = seat;
        Visit visit = visitOf(draft.day(), seat);
        layout = Salvage.layOut(new Wishes(draft.day(), draft.schedule()), situation);
        nodes = layout.nodes;
        node = nodes.of(seat.visit());
        holder = layout.taker(node, seat.number());
        List<Integer> seats = new ArrayList<>(List.of(seat.number()));
        if (holder == Layout.NOBODY) {
            layout.emptySeats(node).stream()
                    .filter(other -> other != seat.number())
                    .forEach(seats::add);
        }
        refusals = new Refusals(layout, node, seats, holder);
        saved = lift();
        offers = new Offers(
                layout, node, seats, visit.partial(), holder == Layout.NOBODY ? layout.pinnedAbsent(node) : List.of());
    }

    private static Visit visitOf(Day day, Seat seat) {
        Visit visit = Named.visit(day, seat.visit());
        if (seat.number() < 0 || seat.number() >= visit.seats()) {
            throw new BadInputException("seat", "Must be from 0 to " + (visit.seats() - 1) + ".");
        }
        return visit;
    }

    private @Nullable Long lift() {
        if (holder == Layout.NOBODY) {
            return 0L;
        }
        long before = nodes.travel(holder, layout.calls(holder));
        List<Step> rest = layout.callsWithout(holder, node);
        return layout.fit(holder, rest) ? Long.valueOf(before - nodes.travel(holder, rest)) : null;
    }

    /** One for each worker, in the day's order. */
    public List<Target> targets() {
        return IntStream.range(0, nodes.workers()).mapToObj(this::target).toList();
    }

    private Target target(int worker) {
        List<Span> spans = offersOf(worker).stream().map(this::span).toList();
        return new Target(nodes.worker(worker).id(), spans, spans.isEmpty() ? refusal(worker, null) : null);
    }

    /** In whole minutes. Slivers of less are kept only where there is nothing else. */
    private List<Offer> offersOf(int worker) {
        if (refusals.rule(worker) != null || (saved == null && worker != holder)) {
            return List.of();
        }
        List<Offer> exact = offers.of(worker);
        List<Offer> whole =
                exact.stream().flatMap(offer -> offer.inWholeMinutes().stream()).toList();
        return whole.isEmpty() ? exact : whole;
    }

    private Span span(Offer offer) {
        Window starts = offer.starts();
        return new Span(
                starts.earliest(),
                Minutes.isNever(starts.latest()) ? starts.earliest() + OPEN_END : starts.latest(),
                offer.travel() - (saved == null ? 0 : saved),
                offer.crew().stream()
                        .skip(1)
                        .map(partner -> nodes.worker(partner.worker()).id())
                        .toList());
    }

    private String refusal(int worker, @Nullable Long start) {
        String rule = refusals.rule(worker);
        if (rule != null) {
            return rule;
        }
        return saved == null && worker != holder
                ? refusals.neededBy(holder)
                : refusals.lackOfTime(worker, start, offers.hasRoom(worker));
    }

    /**
     * The draft after a drop. A start that misses a span by less than a minute is taken to mean its end.
     *
     * @throws BadInputException that says why the seat does not fit there
     */
    public Draft dropOn(String workerId, long start) {
        Day day = draft.day();
        int worker = day.workers().positionOf(Named.worker(day, workerId).id());
        Offer offer = offersOf(worker).stream()
                .filter(each -> Math.abs(each.nearest(start) - start) < Minutes.ONE)
                .min(Comparator.comparingLong(each -> Math.abs(each.nearest(start) - start)))
                .orElseThrow(() -> new BadInputException(seat.visit(), refusal(worker, start)));
        return new Draft(day, offers.take(offer, offer.nearest(start)).schedule());
    }

    /**
     * The draft with the seat empty, and the visit's others too unless it may be done short-handed. It keeps its
     * start as the reserved one.
     *
     * @throws BadInputException if it has begun, or is pinned to a worker who would lose it
     */
    public Draft uncover() {
        if (holder == Layout.NOBODY) {
            throw new BadInputException(seat.visit(), "It is uncovered already.");
        }
        List<Integer> leaving = new ArrayList<>(List.of(holder));
        if (!nodes.visit(node).partial()) {
            leaving.addAll(layout.crew(node));
        }
        String refusal = refusals.ofUncovering(leaving);
        if (refusal != null) {
            throw new BadInputException(seat.visit(), refusal);
        }
        return layout.trying(() -> {
            for (int worker : leaving) {
                if (!layout.fit(worker, layout.callsWithout(worker, node))) {
                    throw new BadInputException(seat.visit(), refusals.neededBy(worker));
                }
            }
            return new Draft(draft.day(), layout.timetable().schedule());
        });
    }
}
