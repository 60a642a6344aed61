package org.tandem.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tandem.day.Break;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.timing.Checker;
import org.tandem.timing.Fault;
import org.tandem.timing.Fault.Rule;
import org.tandem.timing.Precedence;
import org.tandem.timing.Verdict;

/**
 * The optimum of a tiny day, from every order of stops for every worker. It shares no code with the engines: each
 * combination is timed by plain sweeps, and judged by the checker.
 */
final class BruteForce {
    private static final long TOO_LATE = 3_000 * Minutes.ONE;

    /** An order of stops, the seats that it takes as a mask, and the least that it can cost. */
    private record Order(List<Stop> stops, long seats, double cost) {}

    private final Day day;
    private final int[] firstSeat;
    private final List<List<Order>> orders = new ArrayList<>();
    private final List<Precedence> precedences;

    /** Between two skips to a later window, starts settle in a sweep for each visit, unless they go round a loop. */
    private final int mostSweeps;

    private double best = Double.POSITIVE_INFINITY;

    private BruteForce(Day day) {
        this.day = day;
        precedences = Precedence.allOf(day);
        int skips = day.visits().stream()
                .mapToInt(visit -> visit.windows().size() - 1)
                .sum();
        mostSweeps = (skips + 1) * (day.visits().size() + 1);
        firstSeat = new int[day.visits().size() + 1];
        for (int visit = 0; visit < day.visits().size(); visit++) {
            firstSeat[visit + 1] = firstSeat[visit] + day.visits().get(visit).seats();
        }
    }

    /** Infinite if no schedule keeps all rules. */
    static double optimum(Day day) {
        BruteForce force = new BruteForce(day);
        for (Worker worker : day.workers()) {
            List<Order> own = new ArrayList<>(List.of(new Order(List.of(), 0, 0)));
            force.list(worker, new ArrayList<>(), 0, own);
            own.removeIf(order -> force.missesAPin(worker, order));
            own.sort(Comparator.comparingDouble(Order::cost));
            force.orders.add(own);
        }
        force.combine(new ArrayList<>(), 0, 0);
        return force.best;
    }

    private void list(Worker worker, List<Stop> stops, long seats, List<Order> found) {
        Map<String, Long> starts = new HashMap<>();
        Route route = time(worker, stops, starts);
        if (route.stops().stream().anyMatch(stop -> stop.start() >= TOO_LATE)) {
            return;
        }
        if (seats != 0 && stops.size() - Long.bitCount(seats) == worker.breaks().size() && isWorkable(route)) {
            found.add(new Order(List.copyOf(stops), seats, costOf(worker, route)));
        }
        for (int index = 0; index < worker.breaks().size(); index++) {
            tryStop(worker, stops, new Stop.Rest(index, 0), seats, found);
        }
        for (int index = 0; index < day.visits().size(); index++) {
            Visit visit = day.visits().get(index);
            for (int seat = 0; seat < visit.seats() && !starts.containsKey(visit.id()); seat++) {
                if (visit.allows(worker, seat)) {
                    tryStop(
                            worker,
                            stops,
                            new Stop.Call(visit.id(), seat, 0),
                            seats | 1L << (firstSeat[index] + seat),
                            found);
                }
            }
        }
    }

    private boolean missesAPin(Worker worker, Order order) {
        return IntStream.range(0, day.visits().size())
                .filter(visit -> day.visits().get(visit).pin().workers().contains(worker.id()))
                .anyMatch(visit -> emptySeats(visit, order.seats)
                        == day.visits().get(visit).seats());
    }

    private boolean isWorkable(Route route) {
        return Checker.check(day, new Schedule(List.of(route), Map.of())).faults().stream()
                .map(Fault::rule)
                .noneMatch(List.of(Rule.TRAVEL, Rule.SHIFT, Rule.CAPACITY)::contains);
    }

    private void tryStop(Worker worker, List<Stop> stops, Stop stop, long seats, List<Order> found) {
        if (!stops.contains(stop)) {
            stops.add(stop);
            list(worker, stops, seats, found);
            stops.remove(stops.size() - 1);
        }
    }

    private double costOf(Worker worker, Route route) {
        String place = worker.startPlace();
        double cost = 0;
        for (Stop.Call call : route.calls()) {
            Visit visit = day.visits().byId(call.visit());
            cost += day.objective().travel() * Minutes.of(day.leg(worker, place, visit.place()))
                    - day.objective().preference() * visit.pointsFor(worker)
                    + day.objective().latenessOrZero() * Minutes.of(Math.max(0, call.start() - visit.due()));
            place = visit.place();
        }
        return cost + day.objective().travel() * Minutes.of(Math.max(0, day.leg(worker, place, worker.endPlace())));
    }

    private void combine(List<Order> chosen, long seats, double cost) {
        if (chosen.size() < orders.size()) {
            for (Order order : orders.get(chosen.size())) {
                if ((order.seats & seats) == 0) {
                    chosen.add(order);
                    combine(chosen, seats | order.seats, cost + order.cost);
                    chosen.remove(chosen.size() - 1);
                }
            }
            return;
        }
        double atLeast = cost;
        for (int index = 0; index < day.visits().size(); index++) {
            Visit visit = day.visits().get(index);
            int empty = emptySeats(index, seats);
            if (empty > 0 && (visit.required() || (empty < visit.seats() && !visit.partial()))) {
                return;
            }
            atLeast += day.objective().uncovered() * visit.priority() * empty;
        }
        if (atLeast < best - 1e-7) {
            judge(chosen, seats);
        }
    }

    private int emptySeats(int visit, long seats) {
        int count = firstSeat[visit + 1] - firstSeat[visit];
        return count - Long.bitCount((seats >> firstSeat[visit]) & ((1L << count) - 1));
    }

    private void judge(List<Order> chosen, long seats) {
        Map<String, Long> starts = new HashMap<>();
        day.visits().forEach(visit -> raise(visit, 0, starts));
        List<Route> routes = List.of();
        Map<String, Long> before = Map.of();
        for (int sweep = 0; !before.equals(starts); sweep++) {
            before = Map.copyOf(starts);
            routes = IntStream.range(0, chosen.size())
                    .mapToObj(worker -> time(day.workers().get(worker), chosen.get(worker).stops, starts))
                    .toList();
            for (Precedence link : precedences) {
                raise(
                        day.visits().get(link.after()),
                        starts.get(day.visits().get(link.before()).id()) + link.gap(),
                        starts);
            }
            if (starts.containsValue(TOO_LATE) || sweep > mostSweeps) {
                return;
            }
        }
        Map<String, Long> reserved = new LinkedHashMap<>();
        IntStream.range(0, day.visits().size())
                .filter(visit -> emptySeats(visit, seats) > 0)
                .mapToObj(visit -> day.visits().get(visit).id())
                .forEach(id -> reserved.put(id, starts.get(id)));
        Verdict verdict = Checker.check(day, new Schedule(routes, reserved));
        best = verdict.faults().isEmpty() ? Math.min(best, verdict.cost()) : best;
    }

    /** The stops as early as they can be, given the starts so far, which it raises. */
    private Route time(Worker worker, List<Stop> stops, Map<String, Long> starts) {
        List<Stop> timed = new ArrayList<>();
        String place = worker.startPlace();
        long free = worker.shiftStart();
        long leaving = free;
        for (Stop stop : stops) {
            if (stop instanceof Stop.Call call) {
                Visit visit = day.visits().byId(call.visit());
                int leg = day.leg(worker, place, visit.place());
                long start = raise(visit, leg < 0 ? TOO_LATE : Math.max(free, leaving + leg), starts);
                timed.add(new Stop.Call(call.visit(), call.seat(), start > worker.shiftEnd() ? TOO_LATE : start));
                place = visit.place();
                free = start + visit.duration();
                leaving = free;
            } else {
                int index = ((Stop.Rest) stop).index();
                Break rest = worker.breaks().get(index);
                long start = Math.max(free, rest.window().earliest());
                timed.add(new Stop.Rest(index, start > rest.window().latest() ? TOO_LATE : start));
                free = start + rest.duration();
                leaving += rest.duration();
            }
        }
        return new Route(worker.id(), timed);
    }

    private long raise(Visit visit, long time, Map<String, Long> starts) {
        long from = Math.max(time, starts.getOrDefault(visit.id(), 0L));
        long start = day.objective().allowsLateness() ? Math.min(TOO_LATE, Math.max(from, visit.due())) : TOO_LATE;
        for (Window window : visit.windows()) {
            start = from <= window.latest() ? Math.min(start, Math.max(from, window.earliest())) : start;
        }
        Long pinned = visit.pin().start();
        starts.put(visit.id(), pinned == null ? start : from <= pinned ? pinned : TOO_LATE);
        return starts.get(visit.id());
    }
}
