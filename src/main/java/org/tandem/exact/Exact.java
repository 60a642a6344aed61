package org.tandem.exact;

import java.util.List;
import org.tandem.colgen.BranchAndPrice;
import org.tandem.colgen.CostScale;
import org.tandem.colgen.Host;
import org.tandem.colgen.Mix;
import org.tandem.day.Day;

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
        RouteModel merged =
                new RouteModel(exact.visits, tactics, tactics.clustering() == Tactics.Clustering.NONE, exact::harvest);
        double bound = exact.solve(merged);
        // Twins who share visits can be left in a mix that no branch splits. Told apart, they cannot.
        if (bound < Double.POSITIVE_INFINITY
                && !exchange.stopRequested()
                && merged.classes.size() < day.workers().size()) {
            exact.solve(new RouteModel(exact.visits, tactics, false, exact::harvest));
        }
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
