package org.tandem.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.TestDays.at;
import static org.tandem.TestDays.onStreet;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tandem.RandomDays;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Plan;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Stop;
import org.tandem.day.Uncovered;
import org.tandem.placing.Booking;
import org.tandem.placing.Cover;
import org.tandem.placing.Salvage;
import org.tandem.repair.Mishap;
import org.tandem.timing.Checker;
import org.tandem.timing.Fault;
import org.tandem.timing.Verdict;

class MenderTest {

    private static final Settings COUNTED =
            Settings.of(Duration.ofHours(1)).withThreads(1).withIterations(8);

    private static final String PAIR = """
            'workers': [{'id': 'anna', 'skills': ['hoist'], 'shiftStart': '07:00', 'shiftEnd': '15:00', 'startPlace': 'o'},
                        {'id': 'bo', 'shiftStart': '07:00', 'shiftEnd': '15:00', 'startPlace': 'o'}],
            """;

    @Test
    void keepsBegunWorkAndPlansNothingInThePast() {
        for (long seed = 1; seed <= 50; seed++) {
            Mishap mishap = Mishap.of(seed, 4, 14);
            Plan plan = mend(mishap.after(), mishap.earlier(), mishap.situation());

            assertRespects(mishap, plan, seed);
        }
    }

    @Test
    void aFullSolveOfADayUnderWayDoesSoToo() {
        for (long seed = 51; seed <= 90; seed++) {
            Mishap mishap = Mishap.of(seed, 4, 14);
            Plan plan = Planner.plan(
                    mishap.after(), COUNTED.withIterations(50), mishap.earlier(), mishap.situation(), Observer.NONE);

            assertRespects(mishap, plan, seed);
        }
    }

    private static void assertRespects(Mishap mishap, Plan plan, long seed) {
        Verdict verdict = Checker.check(mishap.after(), plan.schedule());
        assertThat(verdict.isWorkable()).as("seed %d", seed).isTrue();
        assertThat(plan.cost()).as("seed %d", seed).isEqualTo(verdict.cost());
        Map<String, Booking> before = Booking.allOf(mishap.earlier());
        Map<String, Booking> after = Booking.allOf(plan.schedule());
        boolean possible = Checker.check(mishap.after(), mishap.earlier()).faults().stream()
                .allMatch(fault -> fault.rule().isShortfall() || fault.rule() == Fault.Rule.RESERVATION);
        after.forEach((visit, booking) -> {
            if (mishap.situation().hasBegun(visit) && possible) {
                assertThat(booking).as("seed %d, %s", seed, visit).isEqualTo(before.get(visit));
            } else if (!booking.workers().isEmpty()) {
                long earliest = mishap.situation().hasBegun(visit)
                        ? before.get(visit).start()
                        : mishap.situation().now();
                assertThat(booking.start()).as("seed %d, %s", seed, visit).isGreaterThanOrEqualTo(earliest);
            }
        });
    }

    @Test
    void anAddedVisitThatFitsChangesNobodysWorker() {
        int fitting = 0;
        for (long seed = 1; seed <= Long.getLong("seeds", 150); seed++) {
            Day day = RandomDays.of(seed, 4, 14);
            Day before = day.withoutVisit("v0");
            Schedule earlier = Mishap.planned(before, seed);
            Schedule stands = Salvage.fit(day, earlier, Situation.AHEAD);
            boolean fits = new Cover(new Draft(day, stands), Situation.AHEAD)
                    .of("v0")
                    .filter(draft ->
                            Checker.check(day, draft.schedule()).faults().isEmpty())
                    .filter(draft -> !draft.schedule().reserved().containsKey("v0"))
                    .filter(draft -> keepsWorkers(earlier, draft.schedule()))
                    .isPresent();
            if (fits) {
                fitting++;
                Schedule mended = mend(day, earlier, Situation.AHEAD).schedule();

                assertThat(mended.reserved()).as("seed %d", seed).doesNotContainKey("v0");
                assertThat(keepsWorkers(earlier, mended)).as("seed %d", seed).isTrue();
            }
        }
        assertThat(fitting).isGreaterThan(15);
    }

    private static boolean keepsWorkers(Schedule earlier, Schedule later) {
        Map<String, Booking> after = Booking.allOf(later);
        return Booking.allOf(earlier).entrySet().stream()
                .allMatch(before -> after.get(before.getKey())
                        .workers()
                        .containsAll(before.getValue().workers()));
    }

    @Test
    void repeatsItselfBySeed() {
        Mishap mishap = Mishap.of(7, 5, 30);
        Day day = mishap.before().withoutWorker("w0");

        assertThat(mend(day, mishap.earlier(), Situation.AHEAD))
                .isEqualTo(mend(day, mishap.earlier(), Situation.AHEAD));
    }

    @Test
    void handsOneVisitOverToCoverAnotherAndLeavesTheRestAlone() {
        Day day = onStreet(PAIR + """
                'visits': [{'id': 'wash', 'place': 'a', 'minutes': 30, 'windows': [{'earliestStart': '08:00', 'latestStart': '08:10'}]},
                           {'id': 'tea', 'place': 'b', 'minutes': 30, 'preferences': {'bo': 9}},
                           {'id': 'lift', 'place': 'b', 'minutes': 30, 'needs': [['hoist']],
                            'windows': [{'earliestStart': '08:00', 'latestStart': '08:00'}]}]""");

        Plan plan = mend(day, annaHas(call("wash", 8, 5), call("tea", 11, 0)), Situation.AHEAD);

        assertThat(plan.schedule().stopsOf("anna")).containsExactly(call("lift", 8, 0), call("tea", 11, 0));
        assertThat(plan.schedule().stopsOf("bo")).containsExactly(call("wash", 8, 5));
    }

    @Test
    void anOverrunPushesWhatFollowsNoFurtherThanItMust() {
        Day day = onStreet(PAIR + """
                'visits': [{'id': 'wash', 'place': 'a', 'minutes': 50}, {'id': 'tea', 'place': 'b', 'minutes': 10},
                           {'id': 'pills', 'place': 'b', 'minutes': 10}]""");
        Schedule earlier = annaHas(call("wash", 8, 0), call("tea", 8, 35), call("pills", 10, 0));

        Plan plan = mend(day, earlier, Situation.at(at(8, 20), earlier));

        assertThat(plan.schedule()).isEqualTo(annaHas(call("wash", 8, 0), call("tea", 8, 55), call("pills", 10, 0)));
    }

    @Test
    void nobodySetsOffBeforeNowUnlessTheyHadTo() {
        Day day = onStreet(PAIR + """
                'visits': [{'id': 'wash', 'place': 'b', 'minutes': 30},
                           {'id': 'fall', 'place': 'a', 'minutes': 10, 'barred': ['anna']},
                           {'id': 'missed', 'place': 'a', 'minutes': 10, 'windows': [{'earliestStart': '07:30', 'latestStart': '07:55'}]}]""");
        Schedule earlier = annaHas(call("wash", 8, 5));

        Plan plan = mend(day, earlier, Situation.at(at(8, 0), earlier));

        assertThat(plan.schedule().stopsOf("anna")).containsExactly(call("wash", 8, 5));
        assertThat(plan.schedule().stopsOf("bo")).containsExactly(call("fall", 8, 10));
        assertThat(plan.uncovered()).map(Uncovered::visit).containsExactly("missed");
    }

    @Test
    void aSolveOfADayUnderWayClaimsNoBound() {
        Day day = onStreet(PAIR
                + "'visits': [{'id': 'wash', 'place': 'b', 'minutes': 30}, {'id': 'tea', 'place': 'a', 'minutes': 5}]");
        Schedule earlier = annaHas(call("wash", 8, 0), call("tea", 9, 0));
        Settings settings = Settings.of(Duration.ofMinutes(1));

        Plan underWay = Planner.plan(day, settings, earlier, Situation.at(at(8, 10), earlier), Observer.NONE);
        Plan atDawn = Planner.plan(day, settings, earlier, Situation.at(at(6, 0), earlier), Observer.NONE);

        assertThat(underWay.lowerBound()).isNull();
        assertThat(underWay.schedule().stopsOf("anna")).containsExactly(call("wash", 8, 0), call("tea", 8, 35));
        assertThat(atDawn.status()).isEqualTo(Plan.Status.OPTIMAL);
    }

    @Test
    void copesWithNoWorkersNoVisitsAndNoTime() {
        Day day = onStreet(PAIR + "'visits': [{'id': 'wash', 'place': 'b', 'minutes': 30}]");
        Schedule earlier = annaHas(call("wash", 8, 0));
        Day alone = day.withoutWorker("anna");

        assertThat(mend(alone.withoutWorker("bo"), earlier, Situation.AHEAD).uncovered())
                .hasSize(1);
        assertThat(mend(day.withoutVisit("wash"), earlier, Situation.AHEAD).cost())
                .isZero();
        Plan hasty = Mender.repair(
                new Draft(alone, earlier),
                Situation.AHEAD,
                Mender.Aim.RECOVER,
                Settings.of(Duration.ZERO),
                () -> false);
        assertThat(hasty.schedule().stopsOf("bo")).containsExactly(call("wash", 8, 0));
    }

    private static Plan mend(Day day, Schedule earlier, Situation situation) {
        return Mender.repair(new Draft(day, earlier), situation, Mender.Aim.RECOVER, COUNTED, () -> false);
    }

    private static Schedule annaHas(Stop... stops) {
        return new Schedule(List.of(new Route("anna", List.of(stops))), Map.of());
    }

    private static Stop call(String visit, int hour, int minute) {
        return new Stop.Call(visit, 0, at(hour, minute));
    }
}
