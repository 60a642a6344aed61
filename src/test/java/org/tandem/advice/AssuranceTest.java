package org.tandem.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.TestDays.at;
import static org.tandem.TestDays.onStreet;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandem.day.Day;
import org.tandem.day.Plan;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.timing.Checker;

/** Anna does x, for 20 minutes of travel and 2 points, and y and z stay uncovered: a cost of 1,998,020. */
class AssuranceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | 1998020 |                                       | Best possible
            1 | 1998019 | At least 2 visits must stay uncovered | Within 5.3% of the least travel
            1 | 1995020 | At least 2 visits must stay uncovered | Within 3 preference points of the best
            1 | 1000490 | At least 2 visits must stay uncovered | Within 998 preference points of the best
            1 | 1000480 | At least 1 visit must stay uncovered  |
            1 |   -2000 |                                       |
            1 |         |                                       |
            3 | 1998019 | No plan covers more, by priority      | Within 5.3% of the least travel
            """)
    void claimsWhatTheBoundProvesAndNoMore(int priorityOfX, Double bound, String coverage, String rest) {
        Day day = onStreet("""
                'workers': [{'id': 'anna', 'shiftStart': '07:00', 'shiftEnd': '15:00', 'startPlace': 'o', 'endPlace': 'o'}],
                'visits': [{'id': 'x', 'place': 'a', 'minutes': 400, 'priority': %d, 'preferences': {'anna': 2}},
                           {'id': 'y', 'place': 'a', 'minutes': 400}, {'id': 'z', 'place': 'a', 'minutes': 400}]
                """.formatted(priorityOfX));
        Schedule schedule = new Schedule(
                List.of(new Route("anna", List.of(new Stop.Call("x", 0, at(7, 10))))), Map.of("y", 0L, "z", 0L));
        double cost = Checker.check(day, schedule).cost();
        Plan.Status status = bound != null && bound == cost ? Plan.Status.OPTIMAL : Plan.Status.FEASIBLE;

        Assurance assurance =
                Assurance.of(day, new Plan(schedule, status, cost, bound, new Explainer(day).explain(schedule)));

        assertThat(assurance).isEqualTo(new Assurance(coverage == null ? "" : coverage, rest == null ? "" : rest));
    }
}
