package org.tandem.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.timing.Breaks;
import org.tandem.timing.Twins;

/** The workers, and which of them may take which seat. */
final class Staff {
    final int count;
    final Worker[] workers;
    final Legs[] legs;
    final Breaks[] breaks;
    final int[] twinClass;

    /** For each seat, the workers who are allowed on it and whose shift meets its windows. */
    final int[][] able;

    /** For each seat and worker, the preference points; NaN where the worker is not able. */
    final double[][] points;

    /** For each seat, the seats that its worker may not also take. */
    final int[][] exclusive;

    Staff(Day day, Nodes nodes) {
        count = day.workers().size();
        workers = day.workers().toArray(Worker[]::new);
        legs = new Legs[count];
        breaks = new Breaks[count];
        twinClass = Twins.classes(day);
        Map<String, Legs> byMode = new HashMap<>();
        boolean[] onDuty = new boolean[count];
        for (int index = 0; index < count; index++) {
            Worker worker = workers[index];
            legs[index] = byMode.computeIfAbsent(worker.mode(), mode -> new Legs(day.travelOf(worker)));
            List<Breaks> orders = Breaks.orders(worker, 1);
            onDuty[index] = !orders.isEmpty();
            breaks[index] = onDuty[index] ? orders.get(0) : Breaks.none(worker);
        }

        able = new int[nodes.seats][];
        points = new double[nodes.seats][count];
        for (int seat = 0; seat < nodes.seats; seat++) {
            Visit visit = day.visits().get(nodes.visitOf[seat]);
            double[] row = points[seat];
            for (int index = 0; index < count; index++) {
                Worker worker = workers[index];
                boolean can = onDuty[index]
                        && worker.shiftStart() <= nodes.close[seat]
                        && Math.max(worker.shiftStart(), nodes.open[seat]) + visit.duration() <= worker.shiftEnd()
                        && worker.canCarry(visit.load())
                        && visit.allows(worker, seat - nodes.firstSeat[nodes.visitOf[seat]]);
                row[index] = can ? visit.pointsFor(worker) : Double.NaN;
            }
            able[seat] = IntStream.range(0, count)
                    .filter(worker -> !Double.isNaN(row[worker]))
                    .toArray();
        }
        exclusive = exclusiveSeats(day, nodes);
    }

    private static int[][] exclusiveSeats(Day day, Nodes nodes) {
        List<List<Integer>> visits = new ArrayList<>();
        for (int visit = 0; visit < day.visits().size(); visit++) {
            visits.add(new ArrayList<>(List.of(visit)));
        }
        for (Dependency dependency : day.dependencies()) {
            if (dependency.differentWorkers()) {
                int first = day.visits().positionOf(dependency.first());
                int second = day.visits().positionOf(dependency.second());
                visits.get(first).add(second);
                visits.get(second).add(first);
            }
        }
        return IntStream.range(0, nodes.seats)
                .mapToObj(seat -> visits.get(nodes.visitOf[seat]).stream()
                        .flatMapToInt(visit -> IntStream.range(nodes.firstSeat[visit], nodes.firstSeat[visit + 1]))
                        .filter(other -> other != seat)
                        .toArray())
                .toArray(int[][]::new);
    }

    boolean canTake(int worker, int seat) {
        return !Double.isNaN(points[seat][worker]);
    }
}
