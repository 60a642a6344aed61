package org.tandem.api;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Flight;
import org.tandem.dispatch.RepairRequest;
import org.tandem.files.Report;
import org.tandem.repair.incident.Delay;
import org.tandem.repair.incident.FlightCancellation;
import org.tandem.repair.incident.FlightUpdate;
import org.tandem.repair.incident.Incident;
import org.tandem.repair.incident.StandChange;

/** Reads one flight update, or a batch of them. */
final class FlightUpdateReader {
    private static final List<String> NEWS = List.of("arrival", "departure", "stand", "cancelled");

    private FlightUpdateReader() {}

    static RepairRequest read(byte[] body, Day day, Duration limit) {
        Report report = Report.of(body, day);
        List<Incident> updates = new ArrayList<>();
        Long now = null;
        if (report.has("updates")) {
            report.allow("updates", "now");
            report.list("updates").forEach(item -> updates.addAll(updates(item, day)));
            now = report.time("now").orElse(null);
        } else {
            updates.addAll(updates(report, day));
        }
        report.refuseIfWrong();
        return new RepairRequest(updates, now, limit);
    }

    private static List<FlightUpdate> updates(Report item, Day day) {
        item.allow("flight", "arrival", "departure", "stand", "cancelled");
        Flight flight = item.flight("flight").orElse(null);
        if (flight == null) {
            return List.of();
        }
        List<FlightUpdate> updates = new ArrayList<>();
        delay(item, flight, day).ifPresent(updates::add);
        if (item.has("stand")) {
            updates.add(new StandChange(flight.id(), item.word("stand")));
        }
        if (item.flag("cancelled")) {
            updates.add(new FlightCancellation(flight.id()));
        } else if (flight.cancelled()) {
            item.complain("flight", flight.id() + " is cancelled.");
        } else if (NEWS.stream().filter(item::has).allMatch("cancelled"::equals)) {
            item.complain("flight", "Give its \"arrival\", \"departure\" or \"stand\", or \"cancelled\": true.");
        }
        return updates;
    }

    private static Optional<Delay> delay(Report item, Flight flight, Day day) {
        Long arrival = expected(item, "arrival", flight.arrival());
        Long departure = expected(item, "departure", flight.departure());
        if (arrival == null && departure == null) {
            return Optional.empty();
        }
        Delay delay = new Delay(flight.id(), arrival, departure);
        try {
            delay.updated(day);
        } catch (BadInputException e) {
            e.mistakes().forEach(mistake -> item.complain(mistake.where(), mistake.what()));
        }
        return Optional.of(delay);
    }

    private static @Nullable Long expected(Report item, String member, Flight.@Nullable Movement movement) {
        return item.timeNear(member, movement == null ? 0 : movement.scheduled())
                .orElse(null);
    }
}
