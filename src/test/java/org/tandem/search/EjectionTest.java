package org.tandem.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.TestDays.at;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.tandem.TestDays;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop.Call;

/** Only Anna can give the injection. Her bath can only go to Bo, and his meal only to Cy, who is free. */
class EjectionTest {
    private static final String DAY = """
            'workers': [
              {'id': 'anna', 'skills': ['nurse', 'hoist'], 'shiftStart': '07:00'},
              {'id': 'bo', 'skills': ['hoist', 'cook'], 'shiftStart': '07:00'},
              {'id': 'cy', 'skills': ['cook'], 'shiftStart': '07:00'}],
            'visits': [
              {'id': 'injection', 'place': 'a', 'minutes': 20, 'needs': [['nurse']], 'windows': %1$s},
              {'id': 'bath', 'place': 'a', 'minutes': 20, 'needs': [['hoist']], 'windows': %1$s},
              {'id': 'meal', 'place': 'a', 'minutes': 20, 'needs': [['cook']], 'windows': %1$s %2$s}]""";

    private static final Schedule BEFORE =
            new Schedule(List.of(route("anna", "bath"), route("bo", "meal")), Map.of("injection", at(8, 0)));

    @Test
    void eachSeatTakesThePlaceOfTheNextUntilOneFindsAGap() {
        Workshop shop = shop("");

        assertThat(coversInjection(shop)).isTrue();
        assertThat(Schedules.of(shop.problem, shop.solution).routes())
                .containsExactly(route("anna", "injection"), route("bo", "bath"), route("cy", "meal"));
    }

    @Test
    void aPinnedVisitIsNeverEjected() {
        assertThat(coversInjection(shop(", 'pin': {'workers': ['bo']}"))).isFalse();
    }

    private static Workshop shop(String ofMeal) {
        String atEight = "[{'earliestStart': '08:00', 'latestStart': '08:00'}]";
        Problem problem = new Problem(TestDays.onStreet(DAY.formatted(atEight, ofMeal)));
        Workshop shop = new Workshop(problem, new SplittableRandom(1));
        shop.editor.restore(Schedules.solutionOf(problem, BEFORE));
        return shop;
    }

    private static boolean coversInjection(Workshop shop) {
        Weights weights = shop.problem.weights;
        return new Ejection(shop).from(0, weights, 0, weights.of(shop.solution));
    }

    private static Route route(String worker, String visit) {
        return new Route(worker, List.of(new Call(visit, 0, at(8, 0))));
    }
}
