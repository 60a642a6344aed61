package org.tandem.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tandem.colgen.Mix;
import org.tandem.day.Day;
import org.tandem.day.Route;
import org.tandem.day.Stop;
import org.tandem.day.Worker;
import org.tandem.timing.BreakRun;

/** Goes between workers' routes and the master's paths. */
final class Paths {
    private Paths() {}

    /** The path of a route of a valid schedule. */
    static Path of(RouteModel model, Route route) {
        Day day = model.visits.day;
        Worker worker = day.workers().byId(route.worker());
        List<BreakRun> rests = new ArrayList<>();
        BreakRun rest = BreakRun.NONE;
        for (Stop stop : route.stops()) {
            if (stop instanceof Stop.Rest taken) {
                rest = rest.then(worker, taken.index());
            } else {
                rests.add(rest);
                rest = BreakRun.NONE;
            }
        }
        rests.add(rest);
        List<Stop.Call> calls = route.calls();
        return new Path(
                model.classOf(worker.id()),
                calls.stream()
                        .mapToInt(call -> day.visits().positionOf(call.visit()))
                        .toArray(),
                calls.stream()
                        .mapToInt(
                                call -> model.visits.seats.demandOf(day.visits().positionOf(call.visit()), call.seat()))
                        .toArray(),
                rests,
                calls.stream().mapToLong(Stop::start).toArray(),
                model.timeCuts.areOn());
    }

    /** Rounds a mix: hands out its paths, the most picked first, while there are workers and seats for them. */
    static Map<Worker, Path> round(Visits visits, Mix<Choice> mix) {
        int[] filled = new int[visits.count];
        Map<Worker, Path> paths = new LinkedHashMap<>();
        List<Mix.Share<Choice>> shares = new ArrayList<>(mix.shares());
        shares.sort(Comparator.comparingDouble(share -> -share.amount()));
        for (Mix.Share<Choice> share : shares) {
            if (share.column() instanceof Path path) {
                int copies = (int) Math.ceil(share.amount() - Mix.WHOLE);
                for (Worker worker : path.workers.members) {
                    boolean hasSeats = IntStream.of(path.visits)
                            .allMatch(visit -> filled[visit]
                                    < visits.day.visits().get(visit).seats());
                    if (copies > 0 && hasSeats && paths.putIfAbsent(worker, path) == null) {
                        IntStream.of(path.visits).forEach(visit -> filled[visit]++);
                        copies--;
                    }
                }
            }
        }
        return paths;
    }
}
