package org.tandem.ui.drawing;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Position;
import org.tandem.travel.FeatureKind;
import org.tandem.travel.RoadMap;

/**
 * The map's background.
 *
 * @param roads whether routes follow a road map; without one they are straight lines
 */
record MapDrawing(
        boolean roads, @Nullable String credit, @Nullable String tiles, List<FeatureDrawing> features) {

    record FeatureDrawing(FeatureKind kind, @Nullable String name, List<Integer> line) {}

    /** Null without positions: a day without coordinates has no map. */
    static @Nullable MapDrawing around(List<Position> positions, @Nullable RoadMap roads, @Nullable Tiles tiles) {
        if (positions.isEmpty()) {
            return null;
        }
        String credit = Stream.of(roads == null ? null : roads.credit(), tiles == null ? null : tiles.credit())
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.joining(" · "));
        List<FeatureDrawing> features = roads == null || tiles != null
                ? List.of()
                : roads.backdrop(positions).features().stream()
                        .map(feature ->
                                new FeatureDrawing(feature.kind(), feature.name(), PackedLine.of(feature.points())))
                        .toList();
        return new MapDrawing(roads != null, credit, tiles == null ? null : tiles.address(), features);
    }
}
