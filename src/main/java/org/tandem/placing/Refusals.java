package org.tandem.placing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.DayClock;
import org.tandem.day.Minutes;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.timing.AllowedStarts;

/** Says in a short sentence why a worker cannot take a seat. */
final class Refusals {
    private static final int MOST_NAMED = 2;

    private final Layout layout;
    private final Nodes nodes;
    private final DayClock clock;
    private final Phrases say;
    private final int node;
    private final Visit visit;
    private final List<Integer> seats;
    private final int holder;

    /**
     * @param seats those that the worker might take
     * @param holder who has the seat now, or {@link Layout#NOBODY}
     */
    Refusals(Layout layout, int node, List<Integer> seats, int holder) {
        this.layout = layout;
        this.nodes = layout.nodes;
        this.clock = nodes.day.clock();
        this.say = new Phrases(nodes.day);
        this.node = node;
        this.visit = nodes.visit(node);
        this.seats = seats;
        this.holder = holder;
    }

    /** What keeps the worker from it at any time, if anything does. */
    @Nullable
    String rule(int number) {
        Worker worker = nodes.worker(number);
        if (layout.hasBegun(node)) {
            return "It has begun.";
        }
        if (layout.startsOnRoute(node).isEmpty()) {
            return "Its last start, " + clock.show(nodes.allowed().get(node).last()) + ", has passed.";
        }
        if (number == holder) {
            return null;
        }
        if (layout.crew(node).contains(number)) {
            return worker.name() + " is on it already.";
        }
        if (holder != Layout.NOBODY && isPinned(holder)) {
            return pinnedTo(List.of(holder));
        }
        if (holder == Layout.NOBODY
                && !isPinned(number)
                && layout.pinnedAbsent(node).size() >= layout.emptySeats(node).size()) {
            return pinnedTo(layout.pinnedAbsent(node));
        }
        if (visit.barred().contains(worker.id())) {
            return worker.name() + " is barred from it.";
        }
        if (seats.stream().noneMatch(seat -> visit.allows(worker, seat))) {
            List<String> lacking = visit.needs().get(seats.get(0)).stream()
                    .filter(skill -> !worker.skills().contains(skill))
                    .toList();
            return worker.name() + " lacks " + Phrases.list(lacking) + ".";
        }
        List<Step> calls = new ArrayList<>(layout.calls(number));
        Optional<Step> rival = layout.wishes.rivalAmong(calls, node);
        if (rival.isPresent()) {
            return "%s has %s, which needs a different %s."
                    .formatted(
                            worker.name(),
                            nameOf(rival.get().node()),
                            nodes.day.kind().workers(1));
        }
        calls.add(new Step(node, seats.get(0)));
        return nodes.canCarry(number, calls) ? null : worker.name() + " cannot carry that much more.";
    }

    @Nullable
    String ofUncovering(List<Integer> leaving) {
        if (layout.hasBegun(node)) {
            return "It has begun.";
        }
        List<Integer> pinned = leaving.stream().filter(this::isPinned).toList();
        return pinned.isEmpty() ? null : pinnedTo(pinned);
    }

    String neededBy(int worker) {
        return "Without it, " + nodes.worker(worker).name() + " has no way to the next stop in time.";
    }

    /**
     * Why a worker whom no {@link #rule} keeps from it has no time.
     *
     * @param start the one that was asked for, or null for any
     * @param hasRoom whether the worker alone could take it at some time
     */
    String lackOfTime(int number, @Nullable Long start, boolean hasRoom) {
        Worker worker = nodes.worker(number);
        AllowedStarts starts = layout.startsOnRoute(node);
        if (start != null) {
            if (starts.firstFrom(start) != start) {
                return notAllowedAt(start);
            }
            starts = Nodes.only(start);
        }
        if (!hasRoad(number)) {
            return "No road leads there and on for " + worker.name() + ".";
        }
        long first = worker.shiftStart() + Math.max(0, nodes.leg(number, nodes.settingOut(number), node));
        long last =
                worker.shiftEnd() - visit.duration() - Math.max(0, nodes.leg(number, node, nodes.finishing(number)));
        AllowedStarts inShift = starts.within(first, last);
        if (inShift.isEmpty()) {
            return starts.last() < first || Minutes.isNever(worker.shiftEnd())
                    ? "%s starts at %s, too late for it.".formatted(worker.name(), clock.show(worker.shiftStart()))
                    : "%s finishes at %s, too early for it.".formatted(worker.name(), clock.show(worker.shiftEnd()));
        }
        if (start == null && hasRoom) {
            return "No partner is free when " + worker.name() + " is.";
        }
        return obstacle(number, inShift);
    }

    private String notAllowedAt(long start) {
        if (start < layout.situation.now()) {
            return clock.show(start) + " has passed.";
        }
        Long pinned = visit.pin().start();
        return pinned != null
                ? "It is pinned to " + clock.show(pinned) + "."
                : "It must start " + say.when(nodes.allowed().get(node)) + ".";
    }

    private String obstacle(int worker, AllowedStarts starts) {
        String name = nodes.worker(worker).name();
        List<Integer> inTheWay = inTheWay(worker, starts);
        if (!inTheWay.isEmpty()) {
            return name + " is busy with " + namesOf(inTheWay) + ".";
        }
        for (int partner : layout.crew(node)) {
            if (partner != worker && !inTheWay(partner, starts).isEmpty()) {
                return "Its partner, " + nodes.worker(partner).name() + ", cannot make it when " + name + " can.";
            }
        }
        List<Integer> tied = nodes.day.dependencies().stream()
                .filter(dependency -> dependency.visits().contains(visit.id()))
                .flatMap(dependency -> dependency.visits().stream())
                .map(nodes::of)
                .filter(other -> other != node)
                .distinct()
                .toList();
        if (!tied.isEmpty()) {
            return "It is tied to " + namesOf(tied) + ", which cannot move that far.";
        }
        if (visit.seats() > 1 && !visit.partial()) {
            return "No partner is free when " + name + " is.";
        }
        boolean breakInTheWay = nodes.worker(worker).breaks().stream()
                .anyMatch(rest -> !starts.within(
                                rest.window().earliest() - visit.duration(),
                                rest.window().latest() + rest.duration())
                        .isEmpty());
        return name + (breakInTheWay ? " would miss a break." : " cannot get there in time.");
    }

    /** The worker's visits that, as they are timed, rule out one of the starts. */
    private List<Integer> inTheWay(int worker, AllowedStarts starts) {
        return layout.callsWithout(worker, node).stream()
                .map(Step::node)
                .filter(other -> !starts.within(
                                layout.wanted(other) - visit.duration() - nodes.leg(worker, node, other) + 1,
                                layout.wanted(other) + nodes.duration(other) + nodes.leg(worker, other, node) - 1)
                        .isEmpty())
                .toList();
    }

    private boolean hasRoad(int worker) {
        List<Integer> stops = new ArrayList<>(List.of(nodes.settingOut(worker)));
        layout.callsWithout(worker, node).forEach(call -> stops.add(call.node()));
        stops.add(nodes.finishing(worker));
        return IntStream.range(1, stops.size())
                .anyMatch(next -> nodes.leg(worker, stops.get(next - 1), node) != TravelTimes.NO_WAY
                        && nodes.leg(worker, node, stops.get(next)) != TravelTimes.NO_WAY);
    }

    private String namesOf(List<Integer> visits) {
        return visits.size() > MOST_NAMED
                ? "%s and %d more".formatted(nameOf(visits.get(0)), visits.size() - 1)
                : Phrases.list(visits.stream().map(this::nameOf).toList());
    }

    private String nameOf(int other) {
        Visit named = nodes.visit(other);
        return Objects.requireNonNullElse(named.client(), named.id()) + " at " + clock.show(layout.wanted(other));
    }

    private boolean isPinned(int worker) {
        return visit.pin().workers().contains(nodes.worker(worker).id());
    }

    private String pinnedTo(List<Integer> workers) {
        return "It is pinned to "
                + say.names(workers.stream().map(nodes::worker).toList()) + ".";
    }
}
