package org.tandem.placing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tandem.day.Minutes;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.timing.AllowedStarts;

/**
 * Works out, for one visit and any worker, how it would be seated at each start. Where several positions allow a
 * start, the one that keeps the order of the clock has it, and then the cheapest. Partners are chosen by cost.
 */
final class Offers {
    /** For one position of the worker who is asked. A visit with many seats has more crews than can be tried. */
    private static final int MOST_PARTNER_TRIALS = 60;

    private static final Comparator<Opening> CHEAPEST_FIRST =
            Comparator.comparingDouble(Opening::cost).thenComparingLong(Opening::travel);

    private final Layout layout;
    private final Nodes nodes;
    private final int node;
    private final Visit visit;
    private final Openings openings;
    private final List<Integer> seats;
    private final boolean partnersOptional;
    private final List<Integer> pinnedAbsent;
    private final Map<Integer, Map<Integer, List<Opening>>> bySeatAndWorker = new HashMap<>();
    private final Map<Integer, List<Opening>> partnersBySeat = new HashMap<>();
    private int trials;

    /**
     * @param seats the seats to fill. A worker who could take several is asked for the first
     * @param partnersOptional whether one seat will do where there are no partners for the others
     * @param pinnedAbsent workers for whom a seat must be kept
     */
    Offers(Layout layout, int node, List<Integer> seats, boolean partnersOptional, List<Integer> pinnedAbsent) {
        this.layout = layout;
        this.nodes = layout.nodes;
        this.node = node;
        this.visit = nodes.visit(node);
        this.openings = new Openings(layout, node);
        this.seats = seats;
        this.partnersOptional = partnersOptional;
        this.pinnedAbsent = pinnedAbsent;
        if (seats.size() > 1) {
            seats.forEach(seat -> partnersBySeat.put(seat, partnersFor(seat)));
        }
    }

    private List<Opening> partnersFor(int seat) {
        return IntStream.range(0, nodes.workers())
                .mapToObj(worker -> openingsOf(worker, seat))
                .flatMap(List::stream)
                .sorted(Comparator.comparing((Opening opening) -> !pinnedAbsent.contains(opening.worker()))
                        .thenComparing(CHEAPEST_FIRST))
                .toList();
    }

    private List<Opening> openingsOf(int worker, int seat) {
        boolean onAnotherSeat = IntStream.range(0, visit.seats())
                .anyMatch(other -> layout.taker(node, other) == worker && !seats.contains(other));
        return onAnotherSeat
                ? List.of()
                : bySeatAndWorker
                        .computeIfAbsent(seat, key -> new HashMap<>())
                        .computeIfAbsent(worker, key -> openings.of(worker, seat));
    }

    /** Whether the worker could take a seat, if only there were partners for the others. */
    boolean hasRoom(int worker) {
        return seats.stream().anyMatch(seat -> !openingsOf(worker, seat).isEmpty());
    }

    /** The worker's offers, apart and in order. */
    List<Offer> of(int worker) {
        List<Offer> offers = new ArrayList<>();
        Set<List<String>> needsTried = new HashSet<>();
        Times open = Times.between(AllowedStarts.TOO_EARLY, AllowedStarts.TOO_LATE);
        for (int seat : seats) {
            if (needsTried.add(visit.needs().get(seat))) {
                List<Integer> others =
                        seats.stream().filter(other -> other != seat).toList();
                List<Opening> positions =
                        openingsOf(worker, seat).stream().sorted(CHEAPEST_FIRST).toList();
                for (boolean natural : new boolean[] {true, false}) {
                    for (Opening opening : positions) {
                        Times wanted = natural ? open.and(opening.natural()) : open.without(opening.natural());
                        trials = 0;
                        open = open.without(join(List.of(), opening, others, wanted, offers));
                    }
                }
            }
        }
        return tidy(offers);
    }

    /** Offers the crew, with one more member, at as many of the wanted starts as can be, and returns those. */
    private Times join(List<Opening> crew, Opening member, List<Integer> empty, Times wanted, List<Offer> offers) {
        List<Opening> larger = Stream.concat(crew.stream(), Stream.of(member)).toList();
        if (crew.isEmpty() && empty.isEmpty()) {
            return offer(larger, wanted.and(member.starts()), offers);
        }
        Times offered = Times.NONE;
        for (List<Step> route : member.routes()) {
            Times left = wanted.and(member.starts()).without(offered);
            if (!left.isEmpty()) {
                trials++;
                offered = offered.or(layout.trying(() -> openings.enter(member.worker(), route, member.floor())
                        ? complete(larger, empty, left.and(openings.starts()), offers)
                        : Times.NONE));
            }
        }
        return offered;
    }

    private Times complete(List<Opening> crew, List<Integer> empty, Times wanted, List<Offer> offers) {
        if (empty.isEmpty()) {
            return offer(crew, wanted, offers);
        }
        List<Integer> later = empty.subList(1, empty.size());
        Times left = wanted;
        for (Opening partner : Objects.requireNonNull(partnersBySeat.get(empty.get(0)))) {
            if (left.isEmpty() || trials > MOST_PARTNER_TRIALS) {
                break;
            }
            if (!left.and(partner.starts()).isEmpty() && !has(crew, partner.worker())) {
                left = left.without(join(crew, partner, later, left, offers));
            }
        }
        if (partnersOptional && !left.isEmpty()) {
            left = left.without(complete(crew, later, left, offers));
        }
        return wanted.without(left);
    }

    private Times offer(List<Opening> crew, Times starts, List<Offer> offers) {
        long stillAbsent =
                pinnedAbsent.stream().filter(worker -> !has(crew, worker)).count();
        long stillEmpty = visit.seats()
                - crew.size()
                - IntStream.range(0, visit.seats())
                        .filter(seat -> !seats.contains(seat) && layout.taker(node, seat) != Layout.NOBODY)
                        .count();
        if (stillAbsent > stillEmpty) {
            return Times.NONE;
        }
        starts.windows().forEach(window -> offers.add(new Offer(window, crew)));
        return starts;
    }

    private static boolean has(List<Opening> crew, int worker) {
        return crew.stream().anyMatch(member -> member.worker() == worker);
    }

    /** Puts them in order, and joins neighbours that have the same crew. */
    private static List<Offer> tidy(List<Offer> offers) {
        offers.removeIf(offer -> Minutes.isNever(offer.starts().earliest()));
        offers.sort(Comparator.comparingLong(offer -> offer.starts().earliest()));
        List<Offer> joined = new ArrayList<>();
        for (Offer offer : offers) {
            Offer last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null
                    && last.starts().latest() + 1 == offer.starts().earliest()
                    && last.crew().equals(offer.crew())) {
                joined.set(
                        joined.size() - 1,
                        new Offer(
                                new Window(
                                        last.starts().earliest(), offer.starts().latest()),
                                offer.crew()));
            } else {
                joined.add(offer);
            }
        }
        return joined;
    }

    /** Carries an offer out at one of its starts, with the breaks where they upset the schedule least. */
    Timetable take(Offer offer, long start) {
        return timetable(offer.crew(), start).orElseThrow();
    }

    private Optional<Timetable> timetable(List<Opening> crew, long start) {
        if (crew.isEmpty()) {
            return Optional.of(layout.timetable());
        }
        Opening member = crew.get(0);
        Stream<Timetable> ways = member.routes().stream()
                .flatMap(route -> layout
                        .trying(() -> layout.set(member.worker(), route) && layout.confine(node, start, start)
                                ? timetable(crew.subList(1, crew.size()), start)
                                : Optional.<Timetable>empty())
                        .stream());
        return crew.size() > 2 ? ways.findFirst() : ways.min(Comparator.comparingLong(Timetable::upset));
    }
}
