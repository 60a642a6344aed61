package org.tandem.ui.places;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import elemental.json.JsonObject;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Position;

/** The map with the marker: frontend/src/place-picker/place-picker.ts. */
@Tag("tandem-place-picker")
final class PickerMap extends Component {
    private final Surroundings surroundings;
    private @Nullable Position marker;

    PickerMap(Surroundings surroundings, Consumer<Position> onPicked) {
        this.surroundings = surroundings;
        getElement()
                .addEventListener("picked", event -> {
                    JsonObject data = event.getEventData();
                    marker = new Position(data.getNumber("event.detail.lat"), data.getNumber("event.detail.lon"));
                    onPicked.accept(marker);
                })
                .addEventData("event.detail.lat")
                .addEventData("event.detail.lon");
    }

    @Override
    protected void onAttach(AttachEvent event) {
        sendSurroundings();
        sendMarker();
    }

    void mark(@Nullable Position position) {
        marker = position;
        if (isAttached()) {
            if (surroundings.isEmpty()) {
                sendSurroundings();
            }
            sendMarker();
        }
    }

    private void sendSurroundings() {
        getElement().executeJs("this.surroundings = JSON.parse($0)", surroundings.drawing(marker));
    }

    private void sendMarker() {
        if (marker != null) {
            getElement().executeJs("this.position = [$0, $1]", marker.lat(), marker.lon());
        }
    }
}
