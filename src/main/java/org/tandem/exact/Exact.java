package org.tandem.exact;

import java.util.ArrayList;
import java.util.List;
import org.tandem.colgen.BranchAndPrice;
import org.tandem.colgen.CostScale;
import org.tandem.colgen.Host;
import org.tandem.colgen.Mix;
import org.tandem.day.Day;
import org.tandem.day.Worker;
import org.tandem.timing.Twins;

/** Runs branch-and-price on a day. */
public final class Exact {
    private static final int MOST_VISITS = 400;

    /** Where visits may be late, any order of them is feasible, and pricing grows hard much sooner. */
    private static final int MOST_VISITS_WITH_LATENESS = 100;

    private final Visits visits;
    private final Tactics tactics;
    private final Exchange exchange;

    private Exact(Day day, Tactics tactics, Exchange exchange) {
        this.visits = new Visits(day);
        this.tactics = tactics;
        this.exchange = exchange;
    }

    /** Whether the day is small enough for a bound to be a fair hope. */
    public static boolean isWorthTrying(Day day) {
        return day.visits().size() <= (day.objective().allowsLateness() ? MOST_VISITS_WITH_LATENESS : MOST_VISITS);
    }

    /**
     * Works until nothing better than the incumbent can be found, or until it is stopped. Schedules and bounds go to
     * the exchange as they are found. A run whose tactics are not exact reports no bound of its tree.
     */
    public static void solve(Day day, Tactics tactics, Exchange exchange) {
        Exact exact = new Exact(day, tactics, exchange);
        List<List<Worker>> singles = day.workers().stream().map(List::of).toList();
        List<List<Worker>> groups = tactics.clustering() == Tactics.Clustering.NONE ? Twins.groups(day) : singles;
        // Twins who share visits can be left in a mix that no branch splits. Told apart, they cannot.
        if (!exact.closes(groups) && groups.size() < singles.size()) {
            exact.closes(singles);
        }
    }

    /** Whether the tree is searched to its end when each of these groups of workers shares a pricing problem. */
    private boolean closes(List<List<Worker>> groups) {
        List<WorkerClass> classes = new ArrayList<>();
        for (List<Worker> group : groups) {
            // On a large day the networks alone take longer to build than a stop may.
            if (exchange.stopRequested()) {
                return false;
            }
            classes.add(new WorkerClass(classes.size(), group, visits));
        }
        return solve(new RouteModel(visits, classes, tactics, this::harvest)) == Double.POSITIVE_INFINITY;
    }

    private double solve(RouteModel model) {
        CostScale scale = model.scale();
        boolean settled = scale.rulesOutBetter(scale.floor(), exchange.incumbent());
        double floor = settled ? Double.POSITIVE_INFINITY : scale.roundUp(scale.floor());
        exchange.bounded(floor);
        if (settled || exchange.stopRequested()) {
            return floor;
        }
        Host<Choice> host = new Host<>() {
            @Override
            public double incumbent() {
                return exchange.incumbent();
            }

            @Override
            public boolean stopRequested() {
                return exchange.stopRequested();
            }

            @Override
            public List<Choice> takeColumns() {
                return exchange.takeSchedules().stream()
                        .flatMap(schedule -> model.adopt(schedule).stream())
                        .toList();
            }

            @Override
            public void bounded(double bound) {
                if (tactics.isExact()) {
                    exchange.bounded(bound);
                }
            }
        };
        double bound = BranchAndPrice.solve(model, host);
        host.bounded(bound);
        return bound;
    }

    private void harvest(Mix<Choice> mix) {
        Timetable rounded = new Timetable(visits, Paths.round(visits, mix));
        if (rounded.settle()) {
            exchange.found(rounded.schedule());
        }
        exchange.relaxed();
    }
}
