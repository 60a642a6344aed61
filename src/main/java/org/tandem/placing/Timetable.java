package org.tandem.placing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;

/** Routes with a start for every node. */
final class Timetable {
    /** Moving a break troubles one worker, and moving a visit a client too. */
    static final int BREAKS_TO_A_VISIT = 4;

    private final Wishes wishes;
    private final List<List<Step>> routes;
    private final long[] starts;

    private Timetable(Wishes wishes, List<List<Step>> routes, long[] starts) {
        this.wishes = wishes;
        this.routes = List.copyOf(routes);
        this.starts = starts;
    }

    /** Stops that are in each other's way give way by waiting, unless starting earlier moves things less. */
    static Timetable nearest(Wishes wishes, Network network, List<List<Step>> routes) {
        Timetable later = new Timetable(wishes, routes, network.yieldingLater(wishes.starts()));
        Timetable earlier = new Timetable(wishes, routes, network.yieldingEarlier(wishes.starts()));
        return earlier.upset() < later.upset() ? earlier : later;
    }

    /** How far the stops that were planned before have moved, in all. */
    long upset() {
        long upset = 0;
        for (List<Step> route : routes) {
            for (Step step : route) {
                int node = step.node();
                if (wishes.wasOnRoute(node)) {
                    upset += Math.abs(starts[node] - wishes.start(node))
                            * (wishes.nodes.isVisit(node) ? BREAKS_TO_A_VISIT : 1);
                }
            }
        }
        return upset;
    }

    Schedule schedule() {
        Nodes nodes = wishes.nodes;
        int[] filled = new int[nodes.day.visits().size()];
        List<Route> timed = new ArrayList<>();
        for (int worker = 0; worker < routes.size(); worker++) {
            List<Stop> stops = new ArrayList<>();
            for (Step step : routes.get(worker)) {
                if (nodes.isVisit(step.node())) {
                    filled[step.node()]++;
                    stops.add(new Stop.Call(nodes.visit(step.node()).id(), step.seat(), starts[step.node()]));
                } else {
                    stops.add(new Stop.Rest(step.seat(), starts[step.node()]));
                }
            }
            if (!stops.isEmpty()) {
                timed.add(new Route(nodes.worker(worker).id(), stops));
            }
        }
        Map<String, Long> reserved = new LinkedHashMap<>();
        for (int visit = 0; visit < filled.length; visit++) {
            if (filled[visit] < nodes.visit(visit).seats()) {
                reserved.put(nodes.visit(visit).id(), starts[visit]);
            }
        }
        return new Schedule(timed, reserved);
    }
}
