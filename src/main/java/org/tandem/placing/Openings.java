package org.tandem.placing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tandem.day.Minutes;
import org.tandem.day.Objective;
import org.tandem.day.TravelTimes;
import org.tandem.timing.AllowedStarts;

/** Tries one visit at each position of a worker's route. */
final class Openings {
    private final Layout layout;
    private final Nodes nodes;
    private final Wishes wishes;
    private final int visit;

    Openings(Layout layout, int visit) {
        this.layout = layout;
        this.nodes = layout.nodes;
        this.wishes = layout.wishes;
        this.visit = visit;
    }

    /** The positions at which the worker could take the seat, whatever becomes of the visit's other empty seats. */
    List<Opening> of(int worker, int seat) {
        List<Step> others = layout.callsWithout(worker, visit);
        if (!nodes.visit(visit).allows(nodes.worker(worker), seat)
                || wishes.rivalAmong(others, visit).isPresent()) {
            return List.of();
        }
        List<Opening> openings = new ArrayList<>();
        for (int position = others.size(); position >= 0; position--) {
            at(worker, seat, others, position).ifPresent(openings::add);
            if (position > 0 && layout.hasBegun(others.get(position - 1).node())) {
                break;
            }
        }
        return openings;
    }

    private Optional<Opening> at(int worker, int seat, List<Step> others, int position) {
        int previous = position == 0
                ? nodes.settingOut(worker)
                : others.get(position - 1).node();
        int next = position == others.size()
                ? nodes.finishing(worker)
                : others.get(position).node();
        if (!mightFollow(worker, previous, visit) || !mightFollow(worker, visit, next)) {
            return Optional.empty();
        }
        List<Step> calls = new ArrayList<>(others);
        calls.add(position, new Step(visit, seat));
        boolean maybeOnTheWay = calls.equals(wishes.calls(worker));
        long floor = layout.situation.now() + (maybeOnTheWay ? 0 : nodes.leg(worker, previous, visit));
        List<List<Step>> routes = new ArrayList<>();
        Times starts = Times.NONE;
        for (List<Step> route : layout.routesFor(worker, calls)) {
            Times found = layout.trying(() -> enter(worker, route, floor) ? starts() : Times.NONE);
            if (!found.isEmpty()) {
                routes.add(route);
                starts = starts.or(found);
            }
        }
        if (routes.isEmpty()) {
            return Optional.empty();
        }
        long half = nodes.duration(visit) / 2;
        Times natural = Times.between(
                position == 0 ? AllowedStarts.TOO_EARLY : wishes.middle(previous) - half,
                position == others.size() ? AllowedStarts.TOO_LATE : wishes.middle(next) - half);
        long travel = nodes.travel(worker, calls) - nodes.travel(worker, layout.calls(worker));
        Objective weights = nodes.day.objective();
        double cost = weights.travel() * Minutes.of(travel)
                - weights.preference() * nodes.visit(visit).pointsFor(nodes.worker(worker));
        return Optional.of(new Opening(worker, calls, routes, starts, natural, floor, travel, cost));
    }

    private boolean mightFollow(int worker, int first, int second) {
        int leg = nodes.leg(worker, first, second);
        return leg != TravelTimes.NO_WAY
                && layout.startsOnRoute(first).first() + nodes.duration(first) + leg
                        <= layout.startsOnRoute(second).last();
    }

    /** Gives the worker a route that has the visit. After false, the caller must go back. */
    boolean enter(int worker, List<Step> route, long floor) {
        return layout.set(worker, route)
                && (floor <= layout.startsOnRoute(visit).first() || layout.confine(visit, floor, Minutes.NEVER));
    }

    /** The starts that the routes as they stand leave the visit. */
    Times starts() {
        return new Times(layout.network.startsOf(visit));
    }
}
