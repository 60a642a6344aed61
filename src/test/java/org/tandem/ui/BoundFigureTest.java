package org.tandem.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tandem.day.Plan;
import org.tandem.day.Schedule;

class BoundFigureTest {
    @Test
    void claimsNothingWithoutABound() {
        assertThat(reading(Plan.Status.FEASIBLE, 100, null)).isEqualTo("Not known");
    }

    @Test
    void roundsTheGapUpAndCopesWithNegativeCosts() {
        assertThat(reading(Plan.Status.FEASIBLE, 1000, 999.9)).isEqualTo("0.1% at most");
        assertThat(reading(Plan.Status.FEASIBLE, -90, -100.0)).isEqualTo("10.0% at most");
        assertThat(reading(Plan.Status.OPTIMAL, 0, 0.0)).isEqualTo("0% proven");
    }

    private static String reading(Plan.Status status, double cost, Double bound) {
        Figure.Reading reading =
                BoundFigure.of(new Plan(new Schedule(List.of(), Map.of()), status, cost, bound, List.of()));
        return (reading.value() + " " + reading.aside()).strip();
    }
}
