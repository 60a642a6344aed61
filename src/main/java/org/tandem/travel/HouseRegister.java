package org.tandem.travel;

import com.graphhopper.reader.ReaderElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.tandem.day.Position;

/** Collects the addresses in a map's tags. Many name no town, so it also notes the settlement nearest to those. */
final class HouseRegister {
    private static final double NEAR_DEGREES = 0.06;

    private final List<House> houses = new ArrayList<>();
    private final STRtree settlements = new STRtree();

    private final SecondNames secondNames = new SecondNames();

    private record Settlement(String name, Position centre) {}

    void offer(ReaderElement element, List<Position> points) {
        if (points.isEmpty()) {
            return;
        }
        secondNames.offer(element);
        if (element.hasTag("place", "city", "town", "village") && element.hasTag("name")) {
            settlements.insert(Plane.box(points), new Settlement(tag(element, "name"), Plane.middle(points)));
        }
        String number = tag(element, "addr:housenumber");
        String street = tag(element, element.hasTag("addr:street") ? "addr:street" : "addr:place");
        if (!number.isEmpty() && !street.isEmpty()) {
            houses.add(new House(
                    street,
                    number,
                    tag(element, "addr:postcode"),
                    tag(element, "addr:city"),
                    tag(element, "addr:suburb"),
                    "",
                    Plane.middle(points)));
        }
    }

    List<House> houses() {
        return houses.stream()
                .map(house -> house.town().isEmpty() ? house.withNear(settlementNear(house.position())) : house)
                .flatMap(secondNames::of)
                .toList();
    }

    private String settlementNear(Position position) {
        Envelope surroundings = Plane.box(List.of(position));
        surroundings.expandBy(NEAR_DEGREES);
        List<?> near = settlements.query(surroundings);
        return near.stream()
                .map(Settlement.class::cast)
                .min(Comparator.comparingDouble(settlement -> Plane.metres(position, settlement.centre())))
                .map(Settlement::name)
                .orElse("");
    }

    private static String tag(ReaderElement element, String key) {
        return element.getTag(key, "").strip();
    }
}
