package org.tandem.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tandem.RandomDays;
import org.tandem.day.Day;
import org.tandem.timing.Checker;
import org.tandem.timing.Verdict;

/** The incremental bookkeeping against plain code, at every step of a hot walk. */
class LaneTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 150));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void everyAcceptedSolutionIsValidAndItsTimesAndTotalsAreExact(long seed) {
        Day day = RandomDays.of(seed, 4, 16);
        Problem problem = new Problem(day);
        Lane lane = new Lane(problem, new SplittableRandom(seed));
        lane.moveTo(new Solution(problem));
        lane.fill();
        for (int round = 0; round < 80; round++) {
            lane.step(round % 2 == 0 ? 1e6 : 10, round % 5 == 0);
            Solution solution = lane.current();

            assertThat(solution.earliest)
                    .isEqualTo(PlainTiming.earliest(problem, solution).orElseThrow());
            assertThat(solution.deadline).isEqualTo(PlainTiming.deadlines(problem, solution));
            Verdict verdict = Checker.check(day, Schedules.of(problem, solution));
            assertThat(verdict.faults()).allMatch(fault -> fault.rule().isShortfall());
            assertThat(verdict.faults().isEmpty()).isEqualTo(solution.shortfall == 0);
            assertThat(problem.weights.ofWork(solution) + problem.weights.uncovered() * solution.emptyWeight)
                    .isCloseTo(verdict.cost(), within(1e-6));
        }
    }
}
