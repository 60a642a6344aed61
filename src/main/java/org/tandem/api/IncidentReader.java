package org.tandem.api;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tandem.day.Day;
import org.tandem.day.Place;
import org.tandem.dispatch.RepairRequest;
import org.tandem.files.Report;
import org.tandem.repair.incident.Cancellation;
import org.tandem.repair.incident.Incident;
import org.tandem.repair.incident.MakeRoom;
import org.tandem.repair.incident.Mend;
import org.tandem.repair.incident.OffSick;
import org.tandem.repair.incident.Overrun;
import org.tandem.repair.incident.UrgentVisit;

/** Reads the body of a request for a repair. */
final class IncidentReader {

    private static final List<String> TYPES =
            List.of("off-sick", "overrun", "urgent-visit", "cancellation", "make-room", "mend");

    private IncidentReader() {}

    static RepairRequest read(byte[] body, Day day, Duration limit) {
        Report report = Report.of(body, day);
        report.allow("incidents", "now");
        List<Incident> incidents = report.list("incidents").stream()
                .flatMap(item -> item.oneOf("type", TYPES).flatMap(type -> incident(type, item)).stream())
                .toList();
        Long now = report.time("now").orElse(null);
        report.refuseIfWrong();
        return new RepairRequest(incidents, now, limit);
    }

    private static Optional<Incident> incident(String type, Report item) {
        switch (type) {
            case "off-sick" -> {
                item.allow("type", "worker", "from");
                return Optional.of(
                        new OffSick(item.word("worker"), item.time("from").orElse(null)));
            }
            case "overrun" -> {
                item.allow("type", "visit", "minutes");
                return Optional.of(new Overrun(item.word("visit"), item.duration("minutes")));
            }
            case "urgent-visit" -> {
                item.allow("type", "visit", "place", "dependencies");
                Place place = item.place("place").orElse(null);
                return item.visit("visit", place)
                        .map(visit -> new UrgentVisit(visit, place, item.dependencies("dependencies", visit)));
            }
            case "cancellation" -> {
                item.allow("type", "visit");
                return Optional.of(new Cancellation(item.word("visit")));
            }
            case "make-room" -> {
                item.allow("type", "visit", "seat", "worker", "start");
                return Optional.of(new MakeRoom(
                        item.word("visit"),
                        item.count("seat").orElse(0),
                        item.word("worker"),
                        item.time("start").orElse(null)));
            }
            default -> {
                item.allow("type");
                return Optional.of(new Mend());
            }
        }
    }
}
