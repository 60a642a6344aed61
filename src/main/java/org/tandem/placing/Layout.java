package org.tandem.placing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tandem.day.Minutes;
import org.tandem.day.Situation;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Precedence;

/**
 * A schedule that is being changed: the order of each route, and a {@link Network} that knows whether starts exist
 * for them. It begins with no routes. Each node has a wanted start, which is where the old schedule had it.
 */
final class Layout {
    /** Who has an empty seat. */
    static final int NOBODY = -1;

    final Nodes nodes;
    final Network network;
    final Situation situation;
    final Wishes wishes;
    private final List<List<Step>> routes;
    private final List<List<Arc>> arcs;
    private final int[][] takers;

    /** By node: its starts while it is on a route. Those of an uncovered visit may also lie in the past. */
    private final AllowedStarts[] onRoute;

    /** @param unheld the nodes that have begun, yet may be retimed, since the day no longer allows what happened */
    Layout(Wishes wishes, Situation situation, BitSet unheld) {
        this.nodes = wishes.nodes;
        this.wishes = wishes;
        this.situation = situation;
        network = new Network(nodes.allowed());
        routes = new ArrayList<>(Collections.nCopies(nodes.workers(), List.of()));
        arcs = new ArrayList<>(Collections.nCopies(nodes.workers(), List.of()));
        takers = nodes.day.visits().stream()
                .map(visit ->
                        IntStream.range(0, visit.seats()).map(seat -> NOBODY).toArray())
                .toArray(int[][]::new);
        List<Arc> ties = Precedence.allOf(nodes.day).stream()
                .map(tie -> new Arc(tie.before(), tie.after(), tie.gap()))
                .toList();
        if (!network.exchange(List.of(), ties)) {
            throw new IllegalArgumentException("The day's dependencies contradict each other or the windows");
        }
        onRoute = nodes.allowed().toArray(AllowedStarts[]::new);
        for (int node = 0; node < onRoute.length; node++) {
            if (!hasBegun(node)) {
                keepOutOfThePast(node);
            } else if (!unheld.get(node)) {
                hold(node);
            }
        }
    }

    /** A break whose window has closed is taken to have been had, as by a worker who was idle then. */
    private void keepOutOfThePast(int node) {
        AllowedStarts starts = onRoute[node];
        if (starts.first() < situation.now() && (nodes.isVisit(node) || starts.last() >= situation.now())) {
            onRoute[node] = starts.within(situation.now(), Minutes.NEVER);
        }
    }

    private void hold(int node) {
        AllowedStarts start = onRoute[node].within(wanted(node), wanted(node));
        if (attempt(() -> network.allow(node, start))) {
            onRoute[node] = start;
        }
    }

    boolean hasBegun(int node) {
        return wishes.wasOnRoute(node)
                && (nodes.isVisit(node) ? situation.hasBegun(nodes.visit(node).id()) : wanted(node) < situation.now());
    }

    long wanted(int node) {
        return wishes.start(node);
    }

    AllowedStarts startsOnRoute(int node) {
        return onRoute[node];
    }

    /** Keeps what the change did if it answers true, and else undoes it. */
    boolean attempt(BooleanSupplier change) {
        int mark = network.mark();
        boolean done = change.getAsBoolean();
        if (!done) {
            network.back(mark);
        }
        return done;
    }

    /** Answers a question that changes things to find out, and undoes them. */
    <T> T trying(Supplier<T> question) {
        int mark = network.mark();
        try {
            return question.get();
        } finally {
            network.back(mark);
        }
    }

    List<Step> calls(int worker) {
        return routes.get(worker).stream()
                .filter(step -> nodes.isVisit(step.node()))
                .toList();
    }

    List<Step> callsWithout(int worker, int visit) {
        return calls(worker).stream().filter(call -> call.node() != visit).toList();
    }

    int taker(int visit, int seat) {
        return takers[visit][seat];
    }

    List<Integer> crew(int visit) {
        return Arrays.stream(takers[visit])
                .filter(worker -> worker != NOBODY)
                .boxed()
                .toList();
    }

    List<Integer> emptySeats(int visit) {
        return IntStream.range(0, takers[visit].length)
                .filter(seat -> takers[visit][seat] == NOBODY)
                .boxed()
                .toList();
    }

    /** The workers whom the visit is pinned to, and who are not on it. */
    List<Integer> pinnedAbsent(int visit) {
        return nodes.visit(visit).pin().workers().stream()
                .map(nodes.day.workers()::positionOf)
                .filter(worker -> !crew(visit).contains(worker))
                .toList();
    }

    /** The routes that make these calls in this order, the one with its breaks where they were first. */
    List<List<Step>> routesFor(int worker, List<Step> calls) {
        if (calls.isEmpty()) {
            return List.of(calls);
        }
        return nodes.canCarry(worker, calls)
                ? BreakPlacements.of(nodes, this::startsOnRoute, worker, wishes.withBreaks(worker, calls))
                : List.of();
    }

    /** Gives the worker these calls if they fit, with the breaks wherever they do. */
    boolean fit(int worker, List<Step> calls) {
        return routesFor(worker, calls).stream().anyMatch(route -> attempt(() -> set(worker, route)));
    }

    /** Gives the worker one of {@link #routesFor}. After false, the caller must go back. */
    boolean set(int worker, List<Step> route) {
        List<Step> before = routes.get(worker);
        List<Arc> arcsBefore = arcs.get(worker);
        List<Arc> arcsAfter = nodes.arcs(worker, route);
        record(worker, route, arcsAfter);
        network.onUndo(() -> record(worker, before, arcsBefore));
        for (Step step : before) {
            if (nodes.isVisit(step.node()) && isVacant(step.node()) && !hasBegun(step.node())) {
                allow(step.node(), nodes.allowed().get(step.node()));
            }
        }
        return exchange(arcsBefore, arcsAfter)
                && route.stream().allMatch(step -> allow(step.node(), onRoute[step.node()]));
    }

    /** Keeps a visit that is on a route between two times, until the caller goes back. */
    boolean confine(int visit, long from, long to) {
        AllowedStarts before = onRoute[visit];
        network.onUndo(() -> onRoute[visit] = before);
        onRoute[visit] = before.within(from, to);
        return allow(visit, onRoute[visit]);
    }

    private boolean allow(int node, AllowedStarts starts) {
        return network.allowed(node).equals(starts) || network.allow(node, starts);
    }

    private boolean isVacant(int visit) {
        for (int taker : takers[visit]) {
            if (taker != NOBODY) {
                return false;
            }
        }
        return true;
    }

    private void record(int worker, List<Step> route, List<Arc> itsArcs) {
        seat(routes.get(worker), NOBODY);
        seat(route, worker);
        routes.set(worker, route);
        arcs.set(worker, itsArcs);
    }

    private void seat(List<Step> route, int taker) {
        for (Step step : route) {
            if (nodes.isVisit(step.node())) {
                takers[step.node()][step.seat()] = taker;
            }
        }
    }

    /** Most changes leave both ends of a route as they were. */
    private boolean exchange(List<Arc> before, List<Arc> after) {
        int shorter = Math.min(before.size(), after.size());
        int head = 0;
        while (head < shorter && before.get(head).equals(after.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
            tail++;
        }
        return network.exchange(before.subList(head, before.size() - tail), after.subList(head, after.size() - tail));
    }

    /** The routes as they stand, with every start as near to the wanted one as it can be. */
    Timetable timetable() {
        return Timetable.nearest(wishes, network, routes);
    }
}
