package org.tandem.travel;

import com.graphhopper.reader.ReaderElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tandem.day.Position;

/** Collects an airport's stands from a map's tags, each as a house whose number is its ref. */
final class StandRegister {
    /** The same ref this near is the same stand, mapped twice. */
    private static final double SAME_METRES = 500;

    private final List<House> positions = new ArrayList<>();
    private final List<House> gates = new ArrayList<>();

    /** A parking position that is a line ends where the nose wheel stops. */
    void offer(ReaderElement element, List<Position> points) {
        if (points.isEmpty() || !element.hasTag("aeroway", "parking_position", "gate")) {
            return;
        }
        List<House> kind = element.hasTag("aeroway", "gate") ? gates : positions;
        Arrays.stream(element.getTag("ref", "").split(";"))
                .filter(ref -> !ref.isBlank())
                .forEach(ref ->
                        kind.add(new House("Stand", ref.strip(), "", "", "", "", points.get(points.size() - 1))));
    }

    /** A gate stands in for a parking position that is not mapped. */
    List<House> stands() {
        Map<String, List<House>> byRef = new LinkedHashMap<>();
        Stream.concat(positions.stream(), gates.stream()).forEach(stand -> {
            List<House> known = byRef.computeIfAbsent(StandBook.key(stand.number()), ref -> new ArrayList<>());
            if (known.stream().allMatch(other -> Plane.metres(other.position(), stand.position()) > SAME_METRES)) {
                known.add(stand);
            }
        });
        return byRef.values().stream().flatMap(List::stream).toList();
    }
}
