package org.tandem.ui.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Route;
import org.tandem.day.Stop;
import org.tandem.files.DayFile;
import org.tandem.rounds.Progress;

class TimelineTest {
    /** Every leg takes 20 minutes, every visit 30 and the break 15. The shift runs from minute 0 to 200. */
    private static final Day DAY = DayFile.read("""
            {"format": "tandem-day/1",
             "places": [{"id": "office"}, {"id": "a"}, {"id": "b"}],
             "travel": {"car": [[0, 20, 20], [20, 0, 20], [20, 20, 0]]},
             "workers": [{"id": "ann", "shiftStart": 0, "shiftEnd": 200, "startPlace": "office", "endPlace": "office",
                          "breaks": [{"earliestStart": 0, "latestStart": 185, "minutes": 15}]}],
             "visits": [{"id": "a", "place": "a", "minutes": 30}, {"id": "b", "place": "b", "minutes": 30}]}
            """.getBytes(UTF_8));

    @Test
    void setsOutJustInTimeAndWaitsAtTheNextDoor() {
        assertThat(timeline(rest(0), call("a", 50), call("b", 120)))
                .isEqualTo(
                        "break 0-15, travel 30-50, visit 50-80, travel 80-100, wait 100-120, visit 120-150, travel 150-170");
    }

    @Test
    void splitsALegAroundABreakOnTheRoad() {
        assertThat(timeline(call("a", 20), rest(62), call("b", 90)))
                .contains("visit 20-50, travel 50-62, break 62-77, travel 77-85, wait 85-90, visit 90-120");
    }

    @Test
    void keepsALegWholeWhenItFitsAfterTheBreak() {
        assertThat(timeline(call("a", 20), rest(55), call("b", 90)))
                .contains("visit 20-50, wait 50-55, break 55-70, travel 70-90, visit 90-120");
    }

    @Test
    void splitsTheFirstAndTheLastLegOnlyToStayInsideTheShift() {
        assertThat(timeline(rest(10), call("a", 40))).startsWith("travel 5-10, break 10-25, travel 25-40, visit");
        assertThat(timeline(call("a", 135), rest(175))).endsWith("travel 165-175, break 175-190, travel 190-200");
    }

    @Test
    void aWorkerWithoutAVisitDoesNothing() {
        assertThat(timeline()).isEmpty();
    }

    private static String timeline(Stop... stops) {
        return Timeline.of(DAY, new Route("ann", List.of(stops)), Progress.NONE).stream()
                .map(segment -> segment.kind() + " " + (int) segment.start() + "-" + (int) segment.end())
                .collect(Collectors.joining(", "));
    }

    private static Stop call(String visit, int minute) {
        return new Stop.Call(visit, 0, minute * Minutes.ONE);
    }

    private static Stop rest(int minute) {
        return new Stop.Rest(0, minute * Minutes.ONE);
    }
}
