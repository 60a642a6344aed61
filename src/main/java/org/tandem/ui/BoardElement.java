package org.tandem.ui;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Plan;
import org.tandem.travel.RoadMap;
import org.tandem.ui.drawing.Painter;
import org.tandem.ui.drawing.Tiles;

/** The Gantt, the map and the tray: frontend/src/board.ts. Their selection stays in the browser. */
@Tag("tandem-board")
final class BoardElement extends Component {
    private final Day day;
    private final @Nullable RoadMap roads;
    private final @Nullable Tiles tiles;
    private Painter painter;

    BoardElement(Day day, @Nullable RoadMap roads, @Nullable Tiles tiles) {
        this.day = day;
        this.roads = roads;
        this.tiles = tiles;
        this.painter = new Painter(day, roads);
    }

    /** Also runs when Vaadin rebuilds the page after a lost connection, and the browser then has nothing. */
    @Override
    protected void onAttach(AttachEvent event) {
        painter = new Painter(day, roads);
        send("showDay", painter.day(tiles));
    }

    void show(@Nullable Plan plan) {
        send("showPlan", painter.plan(plan));
    }

    /** Long enough for the eye on a small day, and for the browser on a large one. */
    Duration pauseBetweenPlans() {
        return Duration.ofMillis(Math.min(300 + day.visits().size() / 2, 1_500));
    }

    /** A call rather than a property, which the server would keep. It waits in case the bundle is still loading. */
    private void send(String method, String json) {
        getElement()
                .executeJs(
                        "customElements.whenDefined('tandem-board').then(() => this[$0](JSON.parse($1)))",
                        method,
                        json);
    }
}
