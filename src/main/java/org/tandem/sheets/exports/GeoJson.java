package org.tandem.sheets.exports;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Place;
import org.tandem.day.Plan;
import org.tandem.day.Position;
import org.tandem.day.Route;
import org.tandem.day.Uncovered;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.travel.RoadMap;

/** A plan as GeoJSON (RFC 7946): a line for each route, and a point for each stop at a visit and each uncovered one. */
final class GeoJson {
    private static final JsonFactory FACTORY = new JsonFactory();

    /** Six decimals are a hand's breadth. */
    private static final double PRECISION = 1e6;

    private final Day day;
    private final @Nullable RoadMap map;
    private final JsonGenerator out;

    private GeoJson(Edition edition, JsonGenerator out) {
        this.day = edition.located();
        this.map = edition.map();
        this.out = out;
    }

    static byte[] write(Edition edition) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
            new GeoJson(edition, out).collection(edition.requirePlan());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void collection(Plan plan) throws IOException {
        out.writeStartObject();
        out.writeStringField("type", "FeatureCollection");
        if (map != null) {
            out.writeStringField("attribution", map.credit());
        }
        out.writeArrayFieldStart("features");
        for (Route route : plan.schedule().routes()) {
            if (!route.calls().isEmpty()) {
                route(route);
            }
        }
        for (Activity activity : Activity.allOf(day, plan.schedule())) {
            if (activity.visit() != null) {
                point(
                        "visit",
                        activity.visit(),
                        activity.start(),
                        Map.of("worker", activity.worker().id()));
            }
        }
        for (Uncovered open : plan.uncovered()) {
            long start = Objects.requireNonNull(plan.schedule().reserved().get(open.visit()));
            point(
                    "uncovered",
                    day.visits().byId(open.visit()),
                    start,
                    Map.of("reason", open.reason().name(), "message", open.message()));
        }
        out.writeEndArray();
        out.writeEndObject();
    }

    private void route(Route route) throws IOException {
        Worker worker = day.workers().byId(route.worker());
        List<Position> stops = Stream.of(
                        Stream.ofNullable(worker.startPlace()),
                        route.calls().stream()
                                .map(call -> day.visits().byId(call.visit()).place()),
                        Stream.ofNullable(worker.endPlace()))
                .flatMap(ids -> ids)
                .map(id -> day.places().byId(id).position())
                .filter(Objects::nonNull)
                .toList();
        List<Position> line = new ArrayList<>();
        for (int i = 1; i < stops.size(); i++) {
            if (stops.get(i - 1).equals(stops.get(i))) {
                continue;
            }
            List<Position> road = map == null ? List.of() : map.path(worker.mode(), stops.get(i - 1), stops.get(i));
            List<Position> leg = road.size() < 2 ? stops.subList(i - 1, i + 1) : road;
            line.addAll(line.isEmpty() ? leg : leg.subList(1, leg.size()));
        }
        Map<String, @Nullable String> properties = new LinkedHashMap<>();
        properties.put("kind", "route");
        properties.put("worker", worker.id());
        properties.put("name", worker.name());
        properties.put("team", worker.team());
        properties.put("mode", worker.mode());
        feature(properties, line);
    }

    private void point(String kind, Visit visit, long start, Map<String, String> more) throws IOException {
        Place place = day.places().byId(visit.place());
        Map<String, @Nullable String> properties = new LinkedHashMap<>();
        properties.put("kind", kind);
        properties.put("visit", visit.id());
        properties.put("client", visit.client());
        properties.put("address", place.address());
        properties.put("start", time(start));
        properties.put("end", time(start + visit.duration()));
        properties.putAll(new TreeMap<>(more));
        feature(properties, place.position() == null ? List.of() : List.of(place.position()));
    }

    private String time(long time) {
        return day.clock().date() == null
                ? day.clock().spell(time)
                : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                        day.clock().dateTimeAt(time).truncatedTo(ChronoUnit.SECONDS));
    }

    /** One position makes a point, more make a line, and none a feature without geometry. */
    private void feature(Map<String, @Nullable String> properties, List<Position> positions) throws IOException {
        out.writeStartObject();
        out.writeStringField("type", "Feature");
        out.writeObjectFieldStart("properties");
        for (Map.Entry<String, @Nullable String> property : properties.entrySet()) {
            out.writeStringField(property.getKey(), property.getValue());
        }
        out.writeEndObject();
        out.writeFieldName("geometry");
        if (positions.isEmpty()) {
            out.writeNull();
        } else {
            geometry(positions);
        }
        out.writeEndObject();
    }

    private void geometry(List<Position> positions) throws IOException {
        out.writeStartObject();
        out.writeStringField("type", positions.size() == 1 ? "Point" : "LineString");
        out.writeFieldName("coordinates");
        if (positions.size() == 1) {
            coordinates(positions.get(0));
        } else {
            out.writeStartArray();
            for (Position position : positions) {
                coordinates(position);
            }
            out.writeEndArray();
        }
        out.writeEndObject();
    }

    private void coordinates(Position position) throws IOException {
        out.writeArray(new double[] {rounded(position.lon()), rounded(position.lat())}, 0, 2);
    }

    private static double rounded(double degrees) {
        return Math.rint(degrees * PRECISION) / PRECISION;
    }
}
