package org.tandem.ui.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tandem.day.Day;
import org.tandem.day.Position;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Worker;
import org.tandem.travel.RoadMap;

/** Finds the ways that routes take along the roads, each once: successive plans share most of their legs. */
final class Legs {
    record Leg(String mode, int from, int to, List<Integer> line) {}

    private record Ends(String mode, String from, String to) {}

    private final Day day;
    private final RoadMap roads;
    private final Set<Ends> known = new HashSet<>();

    Legs(Day day, RoadMap roads) {
        this.day = day;
        this.roads = roads;
    }

    /** The legs that no earlier schedule had. One that the map has no way for is left out, and drawn straight. */
    List<Leg> newIn(Schedule schedule) {
        List<Leg> legs = new ArrayList<>();
        for (Route route : schedule.routes()) {
            Worker worker = day.workers().byId(route.worker());
            List<String> places = places(worker, route);
            for (int i = 1; i < places.size(); i++) {
                Ends ends = new Ends(worker.mode(), places.get(i - 1), places.get(i));
                if (known.add(ends)) {
                    find(ends).ifPresent(legs::add);
                }
            }
        }
        return legs;
    }

    private List<String> places(Worker worker, Route route) {
        List<String> places = new ArrayList<>();
        if (worker.startPlace() != null) {
            places.add(worker.startPlace());
        }
        route.calls().forEach(call -> places.add(day.visits().byId(call.visit()).place()));
        if (worker.endPlace() != null) {
            places.add(worker.endPlace());
        }
        return places;
    }

    private Optional<Leg> find(Ends ends) {
        int from = day.places().positionOf(ends.from());
        int to = day.places().positionOf(ends.to());
        Position start = day.places().get(from).position();
        Position end = day.places().get(to).position();
        if (from == to || start == null || end == null) {
            return Optional.empty();
        }
        List<Position> path = roads.path(ends.mode(), start, end);
        return path.isEmpty() ? Optional.empty() : Optional.of(new Leg(ends.mode(), from, to, PackedLine.of(path)));
    }
}
