package org.tandem.placing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.day.Worker;

/** An old schedule, read against a day that may have changed since: what of it could stay, and where it was. */
final class Wishes {
    final Nodes nodes;
    private final long[] starts;
    private final BitSet onRoute = new BitSet();
    private final List<List<Step>> calls = new ArrayList<>();
    private final Map<Integer, List<Integer>> rivals = new HashMap<>();

    Wishes(Day day, Schedule old) {
        nodes = new Nodes(day);
        long dawn = day.workers().stream().mapToLong(Worker::shiftStart).min().orElse(0);
        starts = nodes.allowed().stream()
                .mapToLong(allowed -> Math.min(allowed.firstFrom(dawn), allowed.last()))
                .toArray();
        old.reserved().forEach((visit, start) -> {
            if (day.visits().has(visit)) {
                starts[nodes.of(visit)] = start;
            }
        });
        day.workers().forEach(worker -> calls.add(new ArrayList<>()));
        Set<Step> seated = new HashSet<>();
        for (Route route : old.routes()) {
            route.calls().stream()
                    .filter(call -> day.visits().has(call.visit()))
                    .forEach(call -> starts[nodes.of(call.visit())] = call.start());
            if (day.workers().has(route.worker()) && !route.calls().isEmpty()) {
                route.stops().forEach(stop -> read(day.workers().positionOf(route.worker()), stop, seated));
            }
        }
        for (Dependency dependency : day.dependencies()) {
            if (dependency.differentWorkers()) {
                int first = nodes.of(dependency.first());
                int second = nodes.of(dependency.second());
                rivals.computeIfAbsent(first, visit -> new ArrayList<>()).add(second);
                rivals.computeIfAbsent(second, visit -> new ArrayList<>()).add(first);
            }
        }
    }

    private void read(int worker, Stop stop, Set<Step> seated) {
        if (stop instanceof Stop.Rest rest
                && rest.index() < nodes.worker(worker).breaks().size()) {
            int node = nodes.rest(worker, rest.index()).node();
            starts[node] = rest.start();
            onRoute.set(node);
        } else if (stop instanceof Stop.Call call && nodes.day.visits().has(call.visit())) {
            int node = nodes.of(call.visit());
            Visit visit = nodes.visit(node);
            if (calls.get(worker).stream().anyMatch(earlier -> earlier.node() == node)) {
                return;
            }
            // An edit may have taken away an earlier seat, or changed the order of the seats.
            IntStream.concat(IntStream.of(call.seat()), IntStream.range(0, visit.seats()))
                    .filter(seat -> seat < visit.seats() && visit.allows(nodes.worker(worker), seat))
                    .mapToObj(seat -> new Step(node, seat))
                    .filter(step -> !seated.contains(step))
                    .findFirst()
                    .ifPresent(step -> {
                        seated.add(step);
                        calls.get(worker).add(step);
                        onRoute.set(node);
                    });
        }
    }

    long start(int node) {
        return starts[node];
    }

    long[] starts() {
        return starts.clone();
    }

    boolean wasOnRoute(int node) {
        return onRoute.get(node);
    }

    /** The worker's old calls, less those that they may no longer take. */
    List<Step> calls(int worker) {
        return calls.get(worker);
    }

    /** A visit among the calls that must not have the same worker as this one. */
    Optional<Step> rivalAmong(List<Step> others, int visit) {
        List<Integer> apart = rivals.get(visit);
        return apart == null
                ? Optional.empty()
                : others.stream().filter(call -> apart.contains(call.node())).findFirst();
    }

    /** The calls, with each break ahead of the first call that was to start after it. */
    List<Step> withBreaks(int worker, List<Step> order) {
        List<Step> steps = new ArrayList<>(order);
        for (int index = 0; index < nodes.worker(worker).breaks().size(); index++) {
            Step rest = nodes.rest(worker, index);
            int position = 0;
            while (position < steps.size() && middle(steps.get(position).node()) <= middle(rest.node())) {
                position++;
            }
            steps.add(position, rest);
        }
        return steps;
    }

    long middle(int node) {
        return starts[node] + nodes.duration(node) / 2;
    }
}
