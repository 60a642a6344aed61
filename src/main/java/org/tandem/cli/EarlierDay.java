package org.tandem.cli;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Pin;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.placing.Booking;

/** Guesses the day that a schedule was made for, as far as a list of changes needs it. */
final class EarlierDay {

    private EarlierDay() {}

    /** The day without the visits that the schedule does not name, and with a bare one for each name it has lost. */
    static Draft of(Day changed, Schedule earlier) {
        Set<String> named = new TreeMap<>(Booking.allOf(earlier)).keySet();
        List<Visit> visits = named.stream()
                .map(id -> changed.visits().has(id) ? changed.visits().byId(id) : bareVisit(id))
                .toList();
        Catalog<Worker> workers = changed.workers();
        for (Route route : earlier.routes()) {
            workers = workers.has(route.worker()) ? workers : workers.with(bareWorker(route.worker()));
        }
        return new Draft(
                changed.withWorkers(workers).withVisits(Catalog.of(visits)).withDependencies(List.of()), earlier);
    }

    private static Visit bareVisit(String id) {
        return new Visit(id, null, "", 0, Visit.ONE_SEAT, false, false, 0, List.of(), Map.of(), List.of(), 0, Pin.NONE);
    }

    private static Worker bareWorker(String id) {
        return new Worker(id, id, null, List.of(), Worker.CAR, 0, 0, null, null, 0, List.of());
    }
}
