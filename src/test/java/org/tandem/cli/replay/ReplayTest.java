package org.tandem.cli.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tandem.SharedData;
import org.tandem.airport.Aprons;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Flight;
import org.tandem.planner.Settings;
import org.tandem.sheets.Uploads;
import org.tandem.sheets.columns.Source;

class ReplayTest {
    private static final String FILE = """
            year,month,day,dep_time,dep_delay,carrier,flight,origin,distance
            2013,7,10,23,195,UA,373,EWR,1023
            2013,7,10,1255,-5,EV,1,EWR,200
            2013,7,10,1400,30,UA,15,EWR,4963
            2013,7,10,900,0,B6,2,JFK,500
            2013,7,10,,,US,9,EWR,529
            """;
    private static final Settings BRIEF =
            Settings.of(Duration.ofMinutes(1)).withThreads(1).withIterations(3);

    @Test
    void makesADayByItsRulesAndReplaysTheNewsInOrder() {
        Replay replay = new Replay(Uploads.csv("f.csv", FILE), "EWR", 2);
        Day day = replay.day();
        List<String> heard = new ArrayList<>();

        Draft last = replay.run(
                Aprons.planned(day).schedule(),
                0,
                9,
                BRIEF,
                (event, draft) ->
                        heard.add(day.clock().show(event.time()) + " " + event.title() + " " + event.faults()));

        assertThat(day.flights())
                .map(flight -> String.join(
                        " ",
                        flight.id(),
                        flight.aircraft(),
                        flight.stand(),
                        day.clock().show(flight.expected(Flight.Side.DEPARTURE))))
                .containsExactly(
                        "EV1 regional 1-1 13:00",
                        "UA15 wide 1-2 13:30",
                        "US9 narrow 1-3 13:30",
                        "UA373 narrow 1-1 21:08");
        assertThat(heard)
                .containsExactly(
                        "11:30 US9 cancelled []",
                        "12:30 UA15 now departs 14:00 []",
                        "20:08 UA373 now departs 00:23 []");
        assertThat(last.schedule().reserved()).isEmpty();
    }

    @Test
    void newarksRealDayIsSound() throws IOException {
        Source file =
                Source.of("nyc.csv", Files.readAllBytes(SharedData.path("flights/nyc-departures-2013-07-10.csv")));

        assertThat(Aprons.reread(new Replay(file, "EWR", 1).day()).flights()).hasSize(359);
    }
}
