package org.tandem.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.tandem.TestDays.json;

import org.junit.jupiter.api.Test;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Minutes;
import org.tandem.day.Mistake;
import org.tandem.day.Position;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;

class BenchmarkFilesTest {
    private static final String HHCRSP = """
            {'central_offices': [{'id': 'd', 'location': [12.5, 41.9]}],
             'services': [{'id': 's1', 'default_duration': 14}, {'id': 's2', 'default_duration': 20}],
             'caregivers': [{'id': 'c1', 'abilities': ['s1']}],
             'patients': [{'id': 'p1', 'location': [12.6, 41.8], 'time_window': [401.99999999999994, 522],
               'required_caregivers': [{'service': 's1', 'duration': 9}, {'service': 's2'}],
               'synchronization': {'type': 'sequential', 'distance': [8, 16]}}],
             'distances': [[0, 3.125], [4, 0]]}""";

    private static final String SOLOMON = """
            TINY

            VEHICLE
            NUMBER     CAPACITY
              2         50

            CUSTOMER
            CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME
                0      0          0          0          0       300          0
                1      2          2         10         20        60         15
            """;

    @Test
    void eachServiceOfAPatientIsAVisit() {
        Day day = DayFile.read(json(HHCRSP));

        assertThat(day.visits()).extracting(Visit::id).containsExactly("p1/s1", "p1/s2");
        assertThat(day.visits()).extracting(Visit::duration).containsExactly(9 * Minutes.ONE, 20 * Minutes.ONE);
        assertThat(day.visits().get(0).windows()).containsExactly(new Window(401 * Minutes.ONE, 522 * Minutes.ONE));
        assertThat(day.dependencies())
                .containsExactly(new Dependency(
                        "p1/s1", "p1/s2", new Dependency.Gap(8 * Minutes.ONE, 16 * Minutes.ONE, false), true));
        assertThat(day.leg(day.workers().get(0), "d", "p1")).isEqualTo(187_500);
        assertThat(DayFile.read(DayFile.check(json(HHCRSP)).text().getBytes(UTF_8)))
                .isEqualTo(day);
    }

    @Test
    void onlyAnInstanceWithAnAreaLiesOnTheEarth() {
        Day italian = DayFile.read(json("{'area': [12, 41, 13, 42]," + HHCRSP.substring(1)));

        assertThat(italian.places().byId("p1").position()).isEqualTo(new Position(41.8, 12.6));
        assertThat(DayFile.read(json(HHCRSP)).places().byId("p1").position()).isNull();
    }

    @Test
    void solomonLegsAreTruncatedToOneDecimal() {
        Day day = DayFile.read(json(SOLOMON));

        assertThat(day.workers()).extracting(Worker::id).containsExactly("v1", "v2");
        assertThat(day.workers().get(0).capacity()).isEqualTo(50);
        assertThat(day.visits().byId("1").load()).isEqualTo(10);
        assertThat(day.leg(day.workers().get(0), "0", "1")).isEqualTo(Minutes.toMillis(2.8));
        assertThat(DayFile.read(DayFile.check(json(SOLOMON)).text().getBytes(UTF_8)))
                .isEqualTo(day);
    }

    @Test
    void aSolomonMistakeNamesItsLine() {
        byte[] file = json(SOLOMON + "1 3 3 10 70 60 15\n2 3 3 ten 20 60 15\n");

        assertThat(catchThrowableOfType(BadInputException.class, () -> DayFile.read(file))
                        .mistakes())
                .extracting(Mistake::where)
                .containsExactly("line 11", "line 11", "line 12");
    }
}
