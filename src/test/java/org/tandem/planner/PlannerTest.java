package org.tandem.planner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.TestDays.onStreet;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tandem.RandomDays;
import org.tandem.day.Day;
import org.tandem.day.Plan;
import org.tandem.day.Uncovered;
import org.tandem.files.PlanFile;

class PlannerTest {
    private static final Settings AMPLE = Settings.of(Duration.ofMinutes(5)).withThreads(2);

    static LongStream seeds() {
        return LongStream.range(0, 20);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aSeedAndAnIterationLimitRepeatThePlan(long seed) {
        Day day = RandomDays.of(seed, 6, 30);
        Settings settings = AMPLE.withSeed(seed).withIterations(400);

        Plan plan = Planner.plan(day, settings, null, Observer.NONE);

        assertThat(Planner.plan(day, settings, null, new Observer() {})).isEqualTo(plan);
        assertThat(PlanFile.read(PlanFile.write(day, plan).getBytes(UTF_8))).isEqualTo(plan);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aPlanToStartFromIsNeverMadeWorse(long seed) {
        Day day = RandomDays.of(seed, 6, 30);
        Plan good = Planner.plan(day, AMPLE.withIterations(400), null, Observer.NONE);

        Plan next = Planner.plan(day, AMPLE.withSeed(2).withIterations(0), good.schedule(), Observer.NONE);

        assertThat(next.cost()).isLessThanOrEqualTo(good.cost() + 1e-6);
    }

    @Test
    void aPlanForAnotherDayIsAHarmlessStart() {
        Plan other = Planner.plan(RandomDays.of(1, 6, 30), AMPLE.withIterations(100), null, Observer.NONE);

        Plan plan = Planner.plan(RandomDays.of(2, 4, 20), AMPLE.withIterations(0), other.schedule(), Observer.NONE);

        assertThat(plan.schedule().routes()).isNotEmpty();
    }

    @Test
    void aStopKeepsTheBestPlan() {
        List<Plan> seen = new CopyOnWriteArrayList<>();
        Observer stopAtTheSecondPlan = new Observer() {
            @Override
            public void improved(Plan plan) {
                seen.add(plan);
            }

            @Override
            public boolean stopRequested() {
                return seen.size() >= 2;
            }
        };
        Day day = RandomDays.of(3, 20, 150);

        Plan plan = Planner.plan(day, AMPLE, null, stopAtTheSecondPlan);

        assertThat(seen).hasSizeGreaterThanOrEqualTo(2);
        assertThat(Standing.of(day, plan.schedule())).isLessThanOrEqualTo(Standing.of(day, seen.get(1).schedule()));
    }

    @Test
    void aRequiredVisitComesBeforeAnyPriorityAndMakesThePlanIncompleteIfItCannot() {
        Day day = onStreet("""
                'workers': [{'id': 'anna', 'shiftStart': 0}],
                'visits': [{'id': 'big', 'place': 'a', 'minutes': 30, 'priority': 1000, 'pin': {'start': 0}},
                           {'id': 'must', 'place': 'a', 'minutes': 30, 'required': true, 'pin': {'start': 0}},
                           {'id': 'cannot', 'place': 'a', 'minutes': 30, 'required': true, 'needs': [['x']]}]""");

        Plan plan = Planner.plan(day, AMPLE.withIterations(50), null, Observer.NONE);

        assertThat(plan.status()).isEqualTo(Plan.Status.INCOMPLETE);
        assertThat(plan.uncovered()).extracting(Uncovered::visit).containsExactly("big", "cannot");
    }

    @Test
    void aDayWithNoWorkersOrNoVisitsHasAPlan() {
        Day noWorkers = onStreet("'workers': [], 'visits': [{'id': 'x', 'place': 'a', 'minutes': 5}]");
        Day noVisits = onStreet("'workers': [{'id': 'anna', 'shiftStart': 0}], 'visits': []");

        assertThat(Planner.plan(noWorkers, AMPLE, null, Observer.NONE).cost()).isEqualTo(1_000_000);
        assertThat(Planner.plan(noVisits, AMPLE, null, Observer.NONE).cost()).isZero();
    }
}
