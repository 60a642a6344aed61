package org.tandem.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.day.Uncovered;

/** Reads a plan file. Times come from the minutes; the clock times beside them are for people. */
final class PlanReader {
    static final String FORMAT = "tandem-plan/1";

    private static final List<String> FIELDS = List.of("format", "status", "cost", "lowerBound", "routes", "uncovered");
    private static final List<String> ROUTE_FIELDS = List.of("worker", "stops");
    private static final List<String> STOP_FIELDS = List.of("visit", "seat", "break", "startMinute", "start");
    private static final List<String> UNCOVERED_FIELDS =
            List.of("visit", "reason", "message", "reservedStartMinute", "reservedStart");

    private final Map<String, Long> starts = new HashMap<>();
    private final Map<String, Long> reserved = new LinkedHashMap<>();
    private final List<Uncovered> explained = new ArrayList<>();

    private PlanReader() {}

    static PlanClaim read(Field file, Mistakes mistakes) {
        file.get("format").oneOf(List.of(FORMAT));
        mistakes.refuseIfAny();
        file.isObjectOf(FIELDS);
        PlanReader reader = new PlanReader();
        List<Route> routes = file.get("routes").required().list(reader::route);
        file.get("uncovered").items().forEach(reader::uncovered);
        PlanClaim claim = new PlanClaim(
                new Schedule(routes, reader.reserved),
                Words.STATUS.read(file.get("status")).orElse(null),
                anyNumber(file.get("cost")).orElse(null),
                anyNumber(file.get("lowerBound")).orElse(null),
                reader.explained);
        mistakes.refuseIfAny();
        return claim;
    }

    private Optional<Route> route(Field field) {
        if (!field.isObjectOf(ROUTE_FIELDS)) {
            return Optional.empty();
        }
        List<Stop> stops = field.get("stops").required().list(this::stop);
        return field.get("worker").required().word().map(worker -> new Route(worker, stops));
    }

    private Optional<Stop> stop(Field field) {
        if (!field.isObjectOf(STOP_FIELDS)) {
            return Optional.empty();
        }
        long start = Times.elapsed(field.get("startMinute").required()).orElse(0L);
        Field visit = field.get("visit");
        Field rest = field.get("break");
        field.holds(visit.isPresent() != rest.isPresent(), "A stop has either a \"visit\" or a \"break\".");
        if (rest.isPresent()) {
            return rest.count().map(index -> new Stop.Rest(index, start));
        }
        int seat = field.get("seat").count().orElse(0);
        return visit.word().map(id -> {
            starts.putIfAbsent(id, start);
            return new Stop.Call(id, seat, start);
        });
    }

    /** A visit with some seats filled needs no reserved start of its own. */
    private void uncovered(Field field) {
        if (!field.required().isObjectOf(UNCOVERED_FIELDS)) {
            return;
        }
        String visit = field.get("visit").required().word().orElse("");
        Times.elapsed(field.get("reservedStartMinute"))
                .or(() -> Optional.ofNullable(starts.get(visit)))
                .ifPresent(start -> reserved.put(visit, start));
        String message = field.get("message").text().orElse("");
        Words.REASON
                .read(field.get("reason"))
                .ifPresent(reason -> explained.add(new Uncovered(visit, reason, message)));
    }

    private static Optional<Double> anyNumber(Field field) {
        return field.number(-Double.MAX_VALUE, Double.MAX_VALUE);
    }
}
