package org.tandem.planner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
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
import org.tandem.exact.Tactics.Clustering;
import org.tandem.files.DayFile;
import org.tandem.files.PlanFile;
import org.tandem.timing.Checker;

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

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void everyWayToAProofEndsAtTheSameCostLongBeforeItsTime(long seed) {
        Day day = onlyOptional(RandomDays.of(seed, 3, 7));
        Settings aDay = Settings.of(Duration.ofDays(1));

        Plan exact = Planner.plan(day, aDay.withMethod(Method.EXACT).withIterations(0), null, Observer.NONE);
        Plan auto = Planner.plan(day, aDay.withThreads(1 + (int) seed % 3), null, Observer.NONE);

        assertThat(List.of(exact, auto)).allSatisfy(plan -> {
            assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
            assertThat(plan.lowerBound()).isEqualTo(plan.cost());
            assertThat(plan.cost()).isCloseTo(exact.cost(), within(1e-4));
        });
    }

    /** A day that cannot be completed has no proof to end on. */
    private static Day onlyOptional(Day day) {
        String file = DayFile.write(day).replace("\"required\": true", "\"required\": false");
        return DayFile.read(
                file.replaceAll("\"pin\": \\{[^}]*}", "\"pin\": null").getBytes(UTF_8));
    }

    @Test
    void aClusteredRunDoesNotPassItsBoundOffAsTheDays() {
        // Only Anna is offered the visits, so in the clustered problem her long way there is the best.
        Day day = onStreet("""
                'objective': {'preference': 1},
                'workers': [{'id': 'anna', 'shiftStart': 0, 'startPlace': 'o', 'endPlace': 'o'},
                            {'id': 'bo', 'shiftStart': 0, 'startPlace': 'a', 'endPlace': 'a'}],
                'visits': [{'id': 'x', 'place': 'b', 'minutes': 5, 'preferences': {'anna': 1}}]""");
        Settings clustered = AMPLE.withApproach(new Approach(Method.EXACT, Clustering.PREFERRED));

        Plan plan = Planner.plan(day, clustered, null, Observer.NONE);

        assertThat(plan.cost()).isEqualTo(10);
        assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThat(plan.lowerBound()).isLessThan(10);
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

        Plan plan = Planner.plan(day, AMPLE.withMethod(Method.SEARCH), null, stopAtTheSecondPlan);

        assertThat(seen).hasSizeGreaterThanOrEqualTo(2);
        assertThat(Standing.of(Checker.check(day, plan.schedule())))
                .isLessThanOrEqualTo(Standing.of(Checker.check(day, seen.get(1).schedule())));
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

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aRequiredVisitThatNobodyCanDoLeavesTheRestOfTheSearchAlone(long seed) {
        String file = DayFile.write(onlyOptional(RandomDays.of(seed, 3, 8)));
        String hopeless =
                "\"visits\": [{\"id\": \"h\", \"place\": \"p0\", \"minutes\": 5, \"priority\": 0, \"needs\": [[\"magic\"]]%s},";
        Day optional = DayFile.read(
                file.replace("\"visits\": [", hopeless.formatted("")).getBytes(UTF_8));
        Day required = DayFile.read(file.replace("\"visits\": [", hopeless.formatted(", \"required\": true"))
                .getBytes(UTF_8));
        Settings settings = AMPLE.withIterations(1000);

        assertThat(Planner.plan(required, settings, null, Observer.NONE).cost())
                .isCloseTo(Planner.plan(optional, settings, null, Observer.NONE).cost(), within(0.01));
    }

    @Test
    void aDayWithNoWorkersOrNoVisitsHasAPlan() {
        Day noWorkers = onStreet("'workers': [], 'visits': [{'id': 'x', 'place': 'a', 'minutes': 5}]");
        Day noVisits = onStreet("'workers': [{'id': 'anna', 'shiftStart': 0}], 'visits': []");

        assertThat(Planner.plan(noWorkers, AMPLE, null, Observer.NONE).cost()).isEqualTo(1_000_000);
        assertThat(Planner.plan(noVisits, AMPLE, null, Observer.NONE).cost()).isZero();
    }
}
