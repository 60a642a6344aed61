package org.tandem.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.TestDays.json;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tandem.TestDays;
import org.tandem.day.Day;
import org.tandem.files.PlanFile;
import org.tandem.timing.Fault.Rule;

/** One valid plan, and one small change to it or to its day for each way to break a rule. */
class CheckerTest {
    private static final String DAY = TestDays.STREET + """
            'workers': [
              {'id': 'anna', 'skills': ['hoist'], 'shiftStart': 0, 'shiftEnd': 200, 'startPlace': 'o', 'endPlace': 'o',
               'capacity': 3, 'breaks': [{'earliestStart': 40, 'latestStart': 60, 'minutes': 15}]},
              {'id': 'bo', 'shiftStart': 0}],
            'visits': [
              {'id': 'lift', 'place': 'a', 'minutes': 20, 'needs': [['hoist'], []], 'preferences': {'anna': 2},
               'windows': [{'earliestStart': 10, 'latestStart': 30}], 'load': 2},
              {'id': 'pills', 'place': 'b', 'minutes': 10, 'load': 1},
              {'id': 'walk', 'place': 'b', 'minutes': 30, 'priority': 3}],
            'dependencies': [{'type': 'gap', 'first': 'pills', 'second': 'walk', 'minMinutes': 5, 'from': 'end'}]
            """;

    private static final String PLAN = """
            {'routes': [
              {'worker': 'anna', 'stops': [{'visit': 'lift', 'seat': 0, 'startMinute': 20},
                                           {'break': 0, 'startMinute': 42}, {'visit': 'pills', 'startMinute': 60}]},
              {'worker': 'bo', 'stops': [{'visit': 'lift', 'seat': 1, 'startMinute': 20.0}]}],
             'uncovered': [{'visit': 'walk', 'reservedStartMinute': 75}]}
            """;

    @Test
    void costsAValidPlan() {
        Verdict verdict = check(DAY, PLAN);

        assertThat(verdict.faults()).isEmpty();
        // Anna travels 10 + 5 + 15, with her break on the road; Bo, with no start or end place, not at all.
        assertThat(verdict.cost()).isEqualTo(3_000_000 - 2_000 + 30);
        assertThat(verdict.tally()).isEqualTo(new Tally(4, 1, 1, 3, 2, 2, 1, 30 * 60_000, 0, 0));
    }

    @Test
    void countsLatenessForEachSeat() {
        String late = DAY.replace("'latestStart': 30", "'latestStart': 16")
                + ", 'objective': {'lateness': 10, 'maxLateness': 100}";

        Verdict verdict = check(late, PLAN);

        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.cost()).isEqualTo(3_000_000 - 2_000 + 30 + 10 * (4 + 4) + 100 * 4);
    }

    static Stream<Arguments> breaches() {
        return Stream.of(
                Arguments.of(Rule.TRAVEL, "'startMinute': 60", "'startMinute': 59"),
                Arguments.of(Rule.TRAVEL, "[10, 0, 5]", "[10, 0, null]"),
                Arguments.of(Rule.TRAVEL, "[15, 5, 0]", "[null, 5, 0]"),
                Arguments.of(Rule.SHIFT, "'shiftEnd': 200", "'shiftEnd': 84"),
                Arguments.of(Rule.BREAKS, "{'break': 0, 'startMinute': 42},", ""),
                Arguments.of(Rule.BREAKS, "'latestStart': 60", "'latestStart': 41"),
                Arguments.of(Rule.CAPACITY, "'capacity': 3", "'capacity': 2.5"),
                Arguments.of(Rule.SEATS, "20.0", "21"),
                Arguments.of(Rule.SKILLS, "[['hoist'], []]", "[['hoist'], ['hoist']]"),
                Arguments.of(Rule.SKILLS, "'load': 2", "'barred': ['bo']"),
                Arguments.of(Rule.WINDOWS, "'latestStart': 30", "'latestStart': 19.99"),
                Arguments.of(Rule.PINNED_START, "'load': 1", "'pin': {'start': 61}"),
                Arguments.of(Rule.PINNED_WORKER, "'load': 1", "'pin': {'workers': ['bo']}"),
                Arguments.of(Rule.DEPENDENCY, "'reservedStartMinute': 75", "'reservedStartMinute': 74"),
                Arguments.of(
                        Rule.DIFFERENT_WORKERS,
                        "'dependencies': [",
                        "'dependencies': [{'type': 'gap', 'first': 'lift', 'second': 'pills', 'minMinutes': 0, 'differentWorkers': true},"),
                Arguments.of(Rule.REQUIRED, "'priority': 3", "'required': true"),
                Arguments.of(Rule.RESERVATION, "{'visit': 'walk', 'reservedStartMinute': 75}", ""),
                Arguments.of(Rule.RESERVATION, "'uncovered': [", "'uncovered': [{'visit': 'pills'},"),
                Arguments.of(Rule.NAMES, "{'routes': [", "{'routes': [{'worker': 'cy', 'stops': []},"));
    }

    @ParameterizedTest(name = "{0}: {2}")
    @MethodSource("breaches")
    void namesTheBrokenRule(Rule rule, String valid, String broken) {
        Verdict verdict = check(DAY.replace(valid, broken), PLAN.replace(valid, broken));

        assertThat(verdict.faults()).extracting(Fault::rule).containsExactly(rule);
        assertThat(verdict.isWorkable()).isEqualTo(rule == Rule.REQUIRED || rule == Rule.PINNED_WORKER);
    }

    @Test
    void halfACrewIsAllowedOnlyOnAPartialVisit() {
        String half = PLAN.replace("{'visit': 'lift', 'seat': 1, 'startMinute': 20.0}", "")
                .replace("'uncovered': [", "'uncovered': [{'visit': 'lift'},");

        assertThat(check(DAY, half).faults()).extracting(Fault::rule).containsExactly(Rule.SEATS);
        assertThat(check(DAY.replace("'load': 2", "'partial': true"), half).faults())
                .isEmpty();
    }

    private static Verdict check(String members, String plan) {
        Day day = TestDays.day(members);
        return Checker.check(day, PlanFile.readClaim(json(plan)).schedule());
    }
}
