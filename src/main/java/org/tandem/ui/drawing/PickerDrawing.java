package org.tandem.ui.drawing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Position;
import org.tandem.travel.RoadMap;

/** What a place picker draws below its marker: frontend/src/place-picker/place-picker.ts. */
public final class PickerDrawing {
    private record Surroundings(@Nullable MapDrawing map, List<Integer> places) {}

    private PickerDrawing() {}

    /** The places, and the map around them. */
    public static String of(List<Position> places, @Nullable RoadMap roads, @Nullable Tiles tiles) {
        return Json.write(new Surroundings(MapDrawing.around(places, roads, tiles), PackedLine.of(places)));
    }
}
