package org.tandem.placing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.timing.AllowedStarts;

/**
 * Numbers everything in a day that has a start. The visits come first, in the day's order, with one node for all seats.
 * Each worker then has a node for setting out, one for finishing, and one for each break.
 */
final class Nodes {
    /** The place of a route's open end. */
    private static final int ANYWHERE = -1;

    final Day day;
    private final int[] settingOut;
    private final int[] place;
    private final long[] duration;
    private final List<AllowedStarts> allowed = new ArrayList<>();
    private final List<TravelTimes> travel;

    Nodes(Day day) {
        this.day = day;
        int count = day.visits().size()
                + day.workers().stream()
                        .mapToInt(worker -> 2 + worker.breaks().size())
                        .sum();
        settingOut = new int[day.workers().size()];
        place = new int[count];
        duration = new long[count];
        travel = day.workers().stream().map(day::travelOf).toList();
        day.visits().forEach(visit -> add(visit.place(), visit.duration(), AllowedStarts.of(visit, day.objective())));
        for (int number = 0; number < settingOut.length; number++) {
            Worker worker = worker(number);
            settingOut[number] = allowed.size();
            add(worker.startPlace(), 0, only(worker.shiftStart()));
            add(worker.endPlace(), 0, only(worker.shiftEnd()));
            worker.breaks().forEach(rest -> add(null, rest.duration(), AllowedStarts.of(rest.window())));
        }
    }

    static AllowedStarts only(long time) {
        return AllowedStarts.of(new Window(time, time));
    }

    private void add(@Nullable String at, long length, AllowedStarts starts) {
        place[allowed.size()] = at == null ? ANYWHERE : day.places().positionOf(at);
        duration[allowed.size()] = length;
        allowed.add(starts);
    }

    /** By node: the starts that the day allows, whatever has happened and whatever else is planned. */
    List<AllowedStarts> allowed() {
        return allowed;
    }

    int workers() {
        return settingOut.length;
    }

    Worker worker(int worker) {
        return day.workers().get(worker);
    }

    boolean isVisit(int node) {
        return node < day.visits().size();
    }

    Visit visit(int node) {
        return day.visits().get(node);
    }

    int of(String visit) {
        return day.visits().positionOf(visit);
    }

    int settingOut(int worker) {
        return settingOut[worker];
    }

    int finishing(int worker) {
        return settingOut[worker] + 1;
    }

    Step rest(int worker, int index) {
        return new Step(settingOut[worker] + 2 + index, index);
    }

    long duration(int node) {
        return duration[node];
    }

    /** The worker's travel between two nodes that are not breaks, or {@link TravelTimes#NO_WAY}. */
    int leg(int worker, int from, int to) {
        return place[from] == ANYWHERE || place[to] == ANYWHERE
                ? 0
                : travel.get(worker).between(place[from], place[to]);
    }

    /** The travel of a route with these calls. A leg with no way counts as next to nothing. */
    long travel(int worker, List<Step> calls) {
        long sum = 0;
        int at = settingOut(worker);
        for (Step call : calls) {
            sum += leg(worker, at, call.node());
            at = call.node();
        }
        return calls.isEmpty() ? 0 : sum + leg(worker, at, finishing(worker));
    }

    boolean canCarry(int worker, List<Step> calls) {
        double load = 0;
        for (Step call : calls) {
            load += visit(call.node()).load();
        }
        return worker(worker).canCarry(load);
    }

    /**
     * What a route asks of the starts, in its order. A break may be taken on the road, so the travel and the breaks
     * of a leg are one arc from visit to visit, beside the arcs that keep each stop clear of the one before it.
     */
    List<Arc> arcs(int worker, List<Step> steps) {
        List<Arc> arcs = new ArrayList<>();
        int origin = settingOut(worker);
        int previous = origin;
        long rested = 0;
        for (int i = 0; i <= steps.size() && !steps.isEmpty(); i++) {
            int node = i < steps.size() ? steps.get(i).node() : finishing(worker);
            boolean isBreak = i < steps.size() && !isVisit(node);
            if (isBreak || previous != origin) {
                arcs.add(new Arc(previous, node, duration[previous]));
            }
            if (isBreak) {
                rested += duration[node];
            } else {
                arcs.add(new Arc(origin, node, duration[origin] + rested + leg(worker, origin, node)));
                origin = node;
                rested = 0;
            }
            previous = node;
        }
        return arcs;
    }
}
