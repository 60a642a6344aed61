package org.tandem.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tandem.TestDays.at;
import static org.tandem.TestDays.onStreet;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tandem.RandomDays;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.repair.model.Duty;
import org.tandem.repair.model.Goal;
import org.tandem.repair.model.Mending;
import org.tandem.repair.model.Mendings;
import org.tandem.repair.model.Slot;
import org.tandem.timing.Checker;
import org.tandem.timing.Verdict;

class RepairTest {

    @Test
    void passesFullAssertionOnDaysWithEveryFeature() {
        Solvers asserting = new Solvers(EnvironmentMode.FULL_ASSERT);
        for (long seed = 1; seed <= 10; seed++) {
            Mishap mishap = Mishap.of(seed, 3, 10);
            Repair repair =
                    new Repair(mishap.after(), mishap.earlier(), mishap.situation(), seed, () -> asserting, 100);

            Attempt attempt = repair.from(repair.standing(), Effort.ofSteps(15));

            assertThat(attempt.misses(Goal.VALIDITY)).as("seed %d", seed).isZero();
        }
    }

    @Test
    void passesFullAssertionWhereMostOrdersAreLoops() {
        Day day = onStreet("""
                'workers': [{'id': 'anna', 'shiftStart': '07:00'}, {'id': 'bo', 'shiftStart': '07:00'}],
                'visits': [{'id': 'lift', 'place': 'a', 'minutes': 10, 'needs': [[], []]},
                           {'id': 'bath', 'place': 'b', 'minutes': 10, 'needs': [[], []]},
                           {'id': 'pills', 'place': 'a', 'minutes': 5}, {'id': 'lunch', 'place': 'b', 'minutes': 5}],
                'dependencies': [{'type': 'gap', 'first': 'lift', 'second': 'pills', 'minMinutes': 5},
                                 {'type': 'gap', 'first': 'pills', 'second': 'lunch', 'minMinutes': 5, 'maxMinutes': 60}]
                """);
        Schedule looped = new Schedule(
                List.of(
                        new Route(
                                "anna", List.of(call("lift", 0), call("bath", 0), call("lunch", 0), call("pills", 0))),
                        new Route("bo", List.of(call("bath", 1), call("lift", 1)))),
                Map.of());
        Solvers asserting = new Solvers(EnvironmentMode.FULL_ASSERT);
        Mendings mendings = new Mendings(day, looped, looped, Set.of(), Set.of());
        assertThat(Goal.VALIDITY.missedBy(
                        asserting.score(mendings.of(looped, false, 1)).score()))
                .isPositive();

        Mending solved = asserting.solve(mendings.of(looped, false, 1), Effort.ofSteps(100), best -> 100);

        assertThat(Goal.VALIDITY.missedBy(solved.score())).isZero();
        assertThat(Checker.check(day, solved.schedule()).faults()).isEmpty();
        assertThat(solved.schedule().reserved()).isEmpty();
    }

    @Test
    void scoresAsTheCheckerDoes() {
        int[] seen = new int[2];
        for (long seed = 1; seed <= 40; seed++) {
            Day day = RandomDays.of(seed, 3, 9);
            Schedule planned = Mishap.planned(day, seed);
            Mendings mendings = new Mendings(day, planned, planned, Set.of(), Set.of());
            Random random = new Random(seed);
            for (int damage = 0; damage < 6; damage++) {
                Mending mending = mendings.of(planned, false, seed);
                for (int blow = 0; blow < (damage + 1) / 2; blow++) {
                    disturb(mending, random);
                }
                BendableLongScore score = Solvers.usual().score(mending).score();
                Verdict verdict = Checker.check(day, mending.schedule());

                assertThat(Goal.VALIDITY.missedBy(score) == 0)
                        .as("seed %d, damage %d: %s", seed, damage, verdict.faults())
                        .isEqualTo(verdict.isWorkable());
                seen[verdict.isWorkable() ? 0 : 1]++;
                if (verdict.isWorkable()) {
                    assertSameFigures(day, score, verdict, seed);
                }
            }
        }
        assertThat(seen[0]).isGreaterThan(50);
        assertThat(seen[1]).isGreaterThan(50);
    }

    private static void assertSameFigures(Day day, BendableLongScore score, Verdict verdict, long seed) {
        double empty = verdict.tally().emptyWeight();
        assertThat(Goal.DEMANDS.missedBy(score))
                .as("seed %d", seed)
                .isEqualTo(verdict.faults().size());
        assertThat(Goal.COVERAGE.missedBy(score) / 1e6).as("seed %d", seed).isEqualTo(empty);
        assertThat(Goal.COST.missedBy(score) / 1e4)
                .as("seed %d", seed)
                .isCloseTo(verdict.cost() - day.objective().uncovered() * empty, within(0.01));
    }

    /** Moves a seat anywhere, takes it out, or asks for its visit to be later. */
    private static void disturb(Mending mending, Random random) {
        Slot slot = mending.visits().get(random.nextInt(mending.visits().size()));
        Duty seat = slot.duties().get(random.nextInt(slot.duties().size()));
        int choice = random.nextInt(4);
        if (choice == 0) {
            slot.want(slot.wanted() + Minutes.ONE * random.nextInt(30));
            return;
        }
        mending.tours().forEach(tour -> tour.duties().remove(seat));
        if (choice > 1) {
            List<Duty> duties =
                    mending.tours().get(random.nextInt(mending.tours().size())).duties();
            duties.add(random.nextInt(duties.size() + 1), seat);
        }
    }

    @Test
    void everyAttemptIsWorkableAndNoWorseThanWhatStood() {
        for (long seed = 1; seed <= 60; seed++) {
            assertSound(Mishap.of(seed, 4, 14), seed, Involved.USUAL_SEATS);
        }
    }

    @Test
    void soIsOneThatInvolvesOnlySomeOfTheWorkers() {
        int focused = 0;
        for (long seed = 1; seed <= 40; seed++) {
            Mishap mishap = Mishap.of(seed, 10, 40);
            focused += assertSound(mishap, seed, 8).dayOfLoyalties().workers().size() < 9 ? 1 : 0;
        }
        assertThat(focused).isGreaterThan(15);
    }

    private static Repair assertSound(Mishap mishap, long seed, int seats) {
        Repair repair = new Repair(mishap.after(), mishap.earlier(), mishap.situation(), seed, Solvers::usual, seats);
        Verdict stood = Checker.check(repair.dayOfLoyalties(), repair.standing());
        assertThat(stood.isWorkable()).as("seed %d: %s", seed, stood.faults()).isTrue();

        Attempt attempt = repair.from(repair.standing(), Effort.ofSteps(5));

        Verdict verdict = Checker.check(mishap.after(), repair.remainder().whole(repair.rest(attempt.schedule())));
        assertThat(attempt.misses(Goal.VALIDITY)).as("seed %d", seed).isZero();
        assertThat(verdict.isWorkable())
                .as("seed %d: %s", seed, verdict.faults())
                .isTrue();
        assertThat(attempt.misses(Goal.DEMANDS))
                .as("seed %d", seed)
                .isLessThanOrEqualTo(stood.faults().size());
        return repair;
    }

    private static Stop call(String visit, int seat) {
        return new Stop.Call(visit, seat, at(8, 0));
    }
}
