package org.tandem.ui.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Plan;
import org.tandem.day.Position;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.day.Uncovered;
import org.tandem.files.DayFile;
import org.tandem.travel.Backdrop;
import org.tandem.travel.Feature;
import org.tandem.travel.FeatureKind;
import org.tandem.travel.RoadMap;

class PainterTest {
    private static final Day DAY = DayFile.read("""
            {"format": "tandem-day/1", "kind": "ground-handling",
             "places": [{"id": "a", "lat": 1, "lon": 2}, {"id": "b", "lat": 1.5, "lon": 2}, {"id": "c", "lat": 1, "lon": 3}],
             "travel": {"car": [[0, 5, 5], [5, 0, 5], [5, 5, 0]]},
             "workers": [{"id": "red", "skills": ["load"], "shiftStart": "07:10", "shiftEnd": "11:30", "startPlace": "a"}],
             "visits": [{"id": "b", "place": "b", "minutes": 30, "preferences": {"red": 1, "blue": 2}},
                        {"id": "c", "place": "c", "minutes": 30, "needs": [["load"], []], "partial": true, "priority": 2},
                        {"id": "d", "place": "c", "minutes": 30, "priority": 9},
                        {"id": "e", "place": "c", "minutes": 30, "required": true}]}
            """.getBytes(UTF_8));

    private static final Stop AT_B = new Stop.Call("b", 0, 480 * Minutes.ONE);
    private static final Stop AT_C = new Stop.Call("c", 0, 540 * Minutes.ONE);

    private final Painter painter = new Painter(DAY, new StraightRoads());

    @Test
    void sendsEachLegOnce() throws IOException {
        assertThat(parse(painter.plan(plan(AT_B))).get("newLegs"))
                .hasToString("[{\"mode\":\"car\",\"from\":0,\"to\":1,\"line\":[1000000,2000000,500000,0]}]");
        assertThat(parse(painter.plan(plan(AT_B, AT_C))).get("newLegs").findValuesAsText("to"))
                .containsExactly("2");
        assertThat(parse(painter.plan(plan(AT_B))).get("newLegs")).isEmpty();
    }

    @Test
    void listsRequiredVisitsFirstAndThenByPriority() {
        assertThat(PlanDrawing.of(DAY, plan(AT_B, AT_C)).uncovered())
                .extracting(item -> DAY.visits().get(item.visit()).id() + " lacks " + item.emptySeats())
                .containsExactly("e lacks 1", "d lacks 1", "c lacks 1");
    }

    @Test
    void theAxisCoversTheShiftsAndTheReservedTimes() {
        assertThat(PlanDrawing.of(DAY, null).axis())
                .extracting(Axis::start, Axis::end)
                .containsExactly(420.0, 720.0);
        assertThat(PlanDrawing.of(DAY, plan(AT_B)).axis().end()).isEqualTo(840);
    }

    @Test
    void speaksTheTradesWords() {
        assertThat(Facts.of(DAY, DAY.visits().byId("c")))
                .contains(new Fact("Needs", "2 teams: load + any; fewer may start"));
    }

    @Test
    void namesAPreferredWorkerWhoIsOff() {
        assertThat(Facts.of(DAY, DAY.visits().byId("b"))).contains(new Fact("Prefers", "blue (not on duty), red"));
    }

    @Test
    void tilesReplaceTheBackgroundOnlyWhenTheyAreSet() throws IOException {
        JsonNode drawn = parse(painter.day(null)).get("map");
        JsonNode tiled = parse(painter.day(new Tiles("/tiles/{z}/{x}/{y}.png", "Our tiles")))
                .get("map");

        assertThat(drawn.has("tiles")).isFalse();
        assertThat(drawn.get("features")).hasSize(1);
        assertThat(tiled.get("features")).isEmpty();
        assertThat(tiled.get("credit").asText()).isEqualTo("Made up · Our tiles");
    }

    private static Plan plan(Stop... stops) {
        Map<String, Long> reserved = Map.of("c", AT_C.start(), "d", 600 * Minutes.ONE, "e", 800 * Minutes.ONE);
        List<Uncovered> uncovered = Stream.of("c", "d", "e")
                .map(visit -> new Uncovered(visit, Uncovered.Reason.CROWDED_OUT, "All are busy."))
                .toList();
        Schedule schedule = new Schedule(List.of(new Route("red", List.of(stops))), reserved);
        return new Plan(schedule, Plan.Status.INCOMPLETE, 0, null, uncovered);
    }

    private static JsonNode parse(String json) throws IOException {
        return new ObjectMapper().readTree(json);
    }

    private static final class StraightRoads implements RoadMap {
        @Override
        public String name() {
            return "straight";
        }

        @Override
        public String credit() {
            return "Made up";
        }

        @Override
        public List<Position> path(String mode, Position from, Position to) {
            return List.of(from, to);
        }

        @Override
        public Backdrop backdrop(List<Position> around) {
            return new Backdrop(List.of(new Feature(FeatureKind.MINOR_ROAD, "Elm Road", around)));
        }
    }
}
