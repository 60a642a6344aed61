package org.tandem.repair.incident;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.tandem.TestDays.at;
import static org.tandem.TestDays.onStreet;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Pin;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Stop;
import org.tandem.day.Worker;
import org.tandem.placing.Salvage;

class IncidentTest {

    private static final Day DAY = onStreet("""
            'workers': [{'id': 'anna', 'shiftStart': '07:00', 'shiftEnd': '11:00', 'startPlace': 'o', 'endPlace': 'o',
                         'breaks': [{'earliestStart': '10:00', 'latestStart': '10:00', 'minutes': 10},
                                    {'earliestStart': '08:30', 'latestStart': '08:40', 'minutes': 10}]},
                        {'id': 'bo', 'shiftStart': '07:00'}],
            'visits': [{'id': 'wash', 'place': 'a', 'minutes': 30, 'pin': {'workers': ['anna']}},
                       {'id': 'pills', 'place': 'b', 'minutes': 10, 'pin': {'workers': ['anna']},
                        'windows': [{'earliestStart': '09:00', 'latestStart': '09:30'}]}],
            'dependencies': [{'type': 'gap', 'first': 'wash', 'second': 'pills', 'minMinutes': 20, 'from': 'end'}]""");

    private static final Stop WASH = new Stop.Call("wash", 0, at(8, 0));
    private static final List<Stop> ROUND = List.of(
            WASH, new Stop.Rest(1, at(8, 30)), new Stop.Call("pills", 0, at(9, 0)), new Stop.Rest(0, at(10, 0)));
    private static final Draft PLANNED = new Draft(DAY, new Schedule(List.of(new Route("anna", ROUND)), Map.of()));

    @Test
    void aWorkerWhoIsOffAllDayStaysInItWithNoShiftAndNoPins() {
        Day day = new OffSick("anna", null).applyTo(PLANNED, Situation.AHEAD).day();

        assertThat(day.workers().byId("anna").isOff()).isTrue();
        assertThat(day.visits()).allMatch(visit -> visit.pin().equals(Pin.NONE));
    }

    @Test
    void aWorkerWhoFallsSickFinishesWhatHasBegun() {
        Draft midVisit = new OffSick("anna", at(8, 10)).applyTo(PLANNED, asAt(8, 10));
        Draft midBreak = new OffSick("anna", at(8, 35)).applyTo(PLANNED, asAt(8, 35));

        assertThat(midVisit.day().workers().byId("anna").shiftEnd()).isEqualTo(at(8, 30));
        assertThat(midVisit.day().visits().byId("wash").pin().workers()).containsExactly("anna");
        assertThat(Salvage.fit(midBreak.day(), midBreak.schedule(), asAt(8, 35)).stopsOf("anna"))
                .containsExactly(WASH, new Stop.Rest(0, at(8, 30)));
    }

    @Test
    void whateverWouldForbidAnOverrunGivesWay() {
        Draft late = new Overrun("wash", 150 * Minutes.ONE).applyTo(PLANNED, asAt(8, 20));
        Worker anna = late.day().workers().byId("anna");

        assertThat(anna.shiftEnd()).isEqualTo(at(11, 30));
        assertThat(anna.breaks()).map(rest -> rest.window().latest()).containsExactly(at(11, 10), at(11, 0));
        assertThat(late.day().visits().byId("pills").due()).isEqualTo(at(11, 20));
        assertThat(Salvage.fit(late.day(), late.schedule(), asAt(8, 20)).stopsOf("anna"))
                .startsWith(WASH);
    }

    @Test
    void aVisitThatHasNotBegunOnlyGetsLonger() {
        Day day = new Overrun("wash", Minutes.ONE)
                .applyTo(PLANNED, Situation.AHEAD)
                .day();

        assertThat(day).isEqualTo(DAY.with(DAY.visits().byId("wash").withDuration(31 * Minutes.ONE)));
    }

    @Test
    void eachRefusalSaysWhy() {
        assertThat(refusal(new OffSick("cy", null))).contains("no carer \"cy\"");
        assertThat(refusal(new OffSick("anna", at(11, 0)))).contains("ends at 11:00");
        assertThat(refusal(new Overrun("wash", 0))).contains("more than 0");
        assertThat(refusal(new Cancellation("wash"))).contains("has begun");
        assertThat(refusal(new UrgentVisit(DAY.visits().byId("wash")))).contains("already has");
        assertThat(refusal(new MakeRoom("pills", 0, "bo", null))).contains("Unpin it first");
        assertThat(refusal(new MakeRoom("pills", 1, "anna", null))).contains("from 0 to 0");
        assertThat(refusal(new MakeRoom("pills", 0, "anna", at(8, 0)))).contains("has passed");
        assertThat(refusal(new MakeRoom("pills", 0, "anna", at(9, 31)))).contains("outside the windows");
    }

    private static String refusal(Incident incident) {
        return catchThrowableOfType(BadInputException.class, () -> incident.applyTo(PLANNED, asAt(8, 10)))
                .mistakes()
                .toString();
    }

    private static Situation asAt(int hour, int minute) {
        return Situation.at(at(hour, minute), PLANNED.schedule());
    }
}
