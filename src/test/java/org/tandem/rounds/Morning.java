package org.tandem.rounds;

import static org.tandem.TestDays.at;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tandem.TestDays;
import org.tandem.day.Day;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;

/** Anna washes at 08:00 and gives pills at 09:00, Bo makes lunch at 11:00, and they lift together at 10:00. */
public final class Morning {
    public static final Day DAY = TestDays.onStreet("""
            'name': 'North', 'date': '2027-03-01', 'zone': 'Europe/Copenhagen',
            'workers': [
              {'id': 'anna', 'name': 'Anna', 'shiftStart': '07:00', 'shiftEnd': '15:00', 'startPlace': 'o', 'endPlace': 'o'},
              {'id': 'bo', 'name': 'Bo', 'shiftStart': '07:00', 'shiftEnd': '15:00', 'startPlace': 'o', 'endPlace': 'o'}],
            'visits': [
              {'id': 'wash', 'client': 'Søren <b>', 'place': 'a', 'minutes': 30},
              {'id': 'pills', 'client': 'Grete', 'place': 'b', 'minutes': 10},
              {'id': 'lift', 'client': 'Henny', 'place': 'b', 'minutes': 20, 'needs': [[], []]},
              {'id': 'lunch', 'client': 'Viggo', 'place': 'a', 'minutes': 30}]""");

    public static final Schedule PLANNED = withPills("anna", at(9, 0));

    private Morning() {}

    /** With the pills given by either worker, between the wash and the lift. */
    public static Schedule withPills(String worker, long start) {
        List<Stop> anna =
                new ArrayList<>(List.of(new Stop.Call("wash", 0, at(8, 0)), new Stop.Call("lift", 0, at(10, 0))));
        List<Stop> bo =
                new ArrayList<>(List.of(new Stop.Call("lift", 1, at(10, 0)), new Stop.Call("lunch", 0, at(11, 0))));
        if (worker.equals("anna")) {
            anna.add(1, new Stop.Call("pills", 0, start));
        } else {
            bo.add(0, new Stop.Call("pills", 0, start));
        }
        return new Schedule(List.of(new Route("anna", anna), new Route("bo", bo)), Map.of());
    }

    public static Instant instant(int hour, int minute) {
        return DAY.clock().dateTimeAt(at(hour, minute)).toInstant();
    }
}
