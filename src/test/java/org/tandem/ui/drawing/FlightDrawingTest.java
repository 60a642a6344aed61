package org.tandem.ui.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.airport.Aprons.at;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tandem.airport.Aprons;
import org.tandem.day.Day;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Stop;
import org.tandem.rounds.Progress;

class FlightDrawingTest {
    private static final Day DAY = Aprons.day(4, Aprons.flight("XA1", "A1", "-", "09:00"));

    private static Route route(String team, String service, int seat, String start) {
        return new Route(team, List.of(new Stop.Call("XA1-" + service, seat, at(start))));
    }

    private static FlightDrawing drawn(Map<String, Long> reserved, Route... routes) {
        return FlightDrawing.allOf(DAY, new Schedule(List.of(routes), reserved), Situation.AHEAD)
                .get(0);
    }

    @Test
    void theMarginRunsFromTheLastTaskBeforeThePushback() {
        FlightDrawing flight = drawn(
                Map.of("XA1-pushback", at("08:55")),
                route("t1", "catering", 0, "08:00"),
                route("t2", "fuelling", 0, "08:00"),
                route("t3", "loading", 0, "08:25"),
                route("t4", "loading", 1, "08:25"));

        assertThat(flight.margin()).isEqualTo(15);
        assertThat(flight.risks()).containsExactly(new FlightDrawing.Risk("No team", "No team has the pushback."));
    }

    @Test
    void thereIsNoMarginWhileSuchATaskIsUncovered() {
        Map<String, Long> reserved = Map.of("XA1-pushback", at("08:55"), "XA1-loading", at("08:25"));

        assertThat(drawn(reserved, route("t1", "catering", 0, "08:00"), route("t2", "fuelling", 0, "08:00"))
                        .margin())
                .isNull();
    }

    @Test
    void theAxisReachesTheDepartureAfterANightOnTheStand() {
        PlanDrawing unplanned =
                PlanDrawing.of(Aprons.day(1, Aprons.flight("XA9", "A1", "22:00", "30:10")), null, Progress.NONE);

        assertThat(unplanned.axis().end()).isEqualTo(31 * 60);
        assertThat(unplanned.flights().get(0).risks()).isEmpty();
    }
}
