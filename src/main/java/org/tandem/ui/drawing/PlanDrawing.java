package org.tandem.ui.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Plan;
import org.tandem.day.Route;
import org.tandem.day.Uncovered;
import org.tandem.day.Visit;
import org.tandem.rounds.Progress;

/** A plan as the Gantt and the tray show it. */
record PlanDrawing(
        boolean planned,
        Axis axis,
        List<List<Segment>> rows,
        List<UncoveredDrawing> uncovered,
        List<FlightDrawing> flights,
        List<DemandDrawing> demand) {

    record UncoveredDrawing(int visit, double start, int emptySeats, String reason, String message) {}

    static PlanDrawing of(Day day, @Nullable Plan plan, Progress progress) {
        List<FlightDrawing> flights =
                FlightDrawing.allOf(day, plan == null ? null : plan.schedule(), progress.situation());
        List<TimeSpan> shown =
                new ArrayList<>(flights.stream().flatMap(FlightDrawing::moments).toList());
        if (plan == null) {
            return new PlanDrawing(false, Axis.of(day, shown), List.of(), List.of(), flights, List.of());
        }
        List<List<Segment>> rows =
                new ArrayList<>(Collections.nCopies(day.workers().size(), List.of()));
        for (Route route : plan.schedule().routes()) {
            rows.set(day.workers().positionOf(route.worker()), Timeline.of(day, route, progress));
        }
        List<UncoveredDrawing> uncovered = uncovered(day, plan);

        rows.forEach(row -> row.forEach(segment -> shown.add(new TimeSpan(segment.start(), segment.end()))));
        for (UncoveredDrawing item : uncovered) {
            double minutes = Minutes.of(day.visits().get(item.visit()).duration());
            shown.add(new TimeSpan(item.start(), item.start() + minutes));
        }
        return new PlanDrawing(
                true,
                Axis.of(day, shown),
                rows,
                uncovered,
                flights,
                DemandDrawing.allOf(new Draft(day, plan.schedule())));
    }

    /** Required visits first, then by priority, then by time. */
    private static List<UncoveredDrawing> uncovered(Day day, Plan plan) {
        Map<String, Integer> filledSeats = new HashMap<>();
        plan.schedule()
                .routes()
                .forEach(route -> route.calls().forEach(call -> filledSeats.merge(call.visit(), 1, Integer::sum)));

        List<UncoveredDrawing> items = new ArrayList<>();
        for (Uncovered item : plan.uncovered()) {
            items.add(new UncoveredDrawing(
                    day.visits().positionOf(item.visit()),
                    TimeSpan.minutes(
                            Objects.requireNonNull(plan.schedule().reserved().get(item.visit()))),
                    day.visits().byId(item.visit()).seats() - filledSeats.getOrDefault(item.visit(), 0),
                    heading(item.reason()),
                    item.message()));
        }
        Comparator<Visit> importance = Comparator.comparing(Visit::required).thenComparingDouble(Visit::priority);
        items.sort(
                Comparator.comparing((UncoveredDrawing item) -> day.visits().get(item.visit()), importance.reversed())
                        .thenComparingDouble(UncoveredDrawing::start));
        return items;
    }

    private static String heading(Uncovered.Reason reason) {
        return switch (reason) {
            case NO_SKILL -> "Skill missing";
            case OUTSIDE_SHIFTS -> "Outside the shifts";
            case UNREACHABLE -> "No way there";
            case CROWDED_OUT -> "Left out";
        };
    }
}
