package org.tandem.travel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Position;

/** A line or an area on a map. An area's outline ends on its first point. */
public record Feature(FeatureKind kind, @Nullable String name, List<Position> points) {
    public Feature {
        points = List.copyOf(points);
    }
}
