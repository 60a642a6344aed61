package org.tandem.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.TestDays.at;
import static org.tandem.TestDays.onStreet;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tandem.TestDays;
import org.tandem.day.Day;
import org.tandem.day.Plan;
import org.tandem.day.Route;
import org.tandem.day.Stop;
import org.tandem.day.Stop.Call;
import org.tandem.day.Stop.Rest;
import org.tandem.day.Uncovered;
import org.tandem.day.Uncovered.Reason;
import org.tandem.files.PlanFile;

/** What users of planners commonly trip over, from a day file to its plan. */
class PitfallsTest {
    private static final String TWO_CARERS = """
            'workers': [
              {'id': 'anna', 'skills': ['hoist', 'care'], 'shiftStart': '07:00', 'shiftEnd': '15:00', 'startPlace': 'o'},
              {'id': 'bo', 'skills': ['care'], 'shiftStart': '07:20', 'shiftEnd': '15:00', 'startPlace': 'o'}],
            """;

    @Test
    void twoPeopleWithDifferentSkillsStartTogetherAndPartAfterwards() {
        Plan plan = plan(onStreet(TWO_CARERS + """
                'visits': [
                  {'id': 'lift', 'place': 'a', 'minutes': 20, 'needs': [['care'], ['hoist']],
                   'windows': [{'earliestStart': '07:00', 'latestStart': '07:40'}]},
                  {'id': 'bath', 'place': 'b', 'minutes': 30, 'needs': [['hoist']], 'pin': {'start': '08:00'}},
                  {'id': 'meal', 'place': 'o', 'minutes': 30, 'pin': {'start': '08:00'}}]"""));

        assertThat(stops(plan, "anna")).containsExactly(new Call("lift", 1, at(7, 30)), new Call("bath", 0, at(8, 0)));
        assertThat(stops(plan, "bo")).containsExactly(new Call("lift", 0, at(7, 30)), new Call("meal", 0, at(8, 0)));
    }

    @Test
    void seatsAreAllFilledOrNoneUnlessTheVisitIsPartial() {
        String day = TWO_CARERS
                + "'visits': [{'id': 'lift', 'place': 'a', 'minutes': 20, 'needs': [['hoist'], ['hoist']]%s}]";

        Plan whole = plan(onStreet(day.formatted("")));
        Plan partial = plan(onStreet(day.formatted(", 'partial': true")));

        assertThat(whole.schedule().routes()).isEmpty();
        assertThat(whole.uncovered())
                .containsExactly(
                        new Uncovered("lift", Reason.NO_SKILL, "Needs 2 carers with hoist; only anna may take it."));
        assertThat(partial.schedule().routes()).extracting(Route::worker).containsExactly("anna");
        assertThat(partial.cost()).isEqualTo(1_000_010);
    }

    @Test
    void aDependencyBindsAnUncoveredVisitToOneConcreteStart() {
        Plan plan = plan(onStreet(TWO_CARERS + """
                'visits': [{'id': 'dose 1', 'place': 'a', 'minutes': 5},
                           {'id': 'dose 2', 'place': 'a', 'minutes': 5, 'needs': [['nurse']]}],
                'dependencies': [{'type': 'gap', 'first': 'dose 1', 'second': 'dose 2', 'minMinutes': 240, 'maxMinutes': 240}]"""));

        Call first = plan.schedule().routes().get(0).calls().get(0);
        assertThat(plan.schedule().reserved()).containsEntry("dose 2", first.start() + at(4, 0));
    }

    @Test
    void noWorkerStandsIdleBesideAVisitThatFitsEvenWithNoTimeToSearch() {
        Day day = onStreet(TWO_CARERS + """
                'visits': [{'id': 'x', 'place': 'a', 'minutes': 60, 'pin': {'start': '08:00'}},
                           {'id': 'y', 'place': 'b', 'minutes': 60, 'pin': {'start': '08:00'}}]""");

        assertThat(Planner.plan(day, Settings.of(Duration.ZERO), null, Observer.NONE)
                        .uncovered())
                .isEmpty();
    }

    @Test
    void pinningTheWorkerAndPinningTheTimeAreSeparate() {
        Plan plan = plan(onStreet(TWO_CARERS + """
                'visits': [{'id': 'kept', 'place': 'a', 'minutes': 30, 'preferences': {'anna': 5}, 'pin': {'workers': ['bo']}},
                           {'id': 'timed', 'place': 'a', 'minutes': 30, 'preferences': {'anna': 5}, 'pin': {'start': '09:05'}}]"""));

        assertThat(stops(plan, "bo")).containsExactly(new Call("kept", 0, at(7, 30)));
        assertThat(stops(plan, "anna")).containsExactly(new Call("timed", 0, at(9, 5)));
    }

    @Test
    void aLunchBreakDoesNotDragAMorningRouteToMidday() {
        Day day = onStreet("""
                'workers': [{'id': 'anna', 'shiftStart': '07:00', 'shiftEnd': '15:00', 'startPlace': 'o',
                  'breaks': [{'earliestStart': '11:00', 'latestStart': '12:30', 'minutes': 30}]}],
                'visits': [{'id': 'x', 'place': 'a', 'minutes': 20}, {'id': 'y', 'place': 'b', 'minutes': 20}]""");

        for (int seed = 0; seed < 10; seed++) {
            assertThat(stops(plan(day, seed), "anna"))
                    .containsExactly(new Call("x", 0, at(7, 10)), new Call("y", 0, at(7, 35)), new Rest(0, at(11, 0)));
        }
    }

    @Test
    void aBreakMayBeTakenOnTheRoad() {
        Plan plan = plan(onStreet("""
                'workers': [{'id': 'anna', 'shiftStart': '07:00', 'startPlace': 'o',
                  'breaks': [{'earliestStart': '07:05', 'latestStart': '07:05', 'minutes': 30}]}],
                'visits': [{'id': 'x', 'place': 'b', 'minutes': 20, 'pin': {'start': '07:45'}}]"""));

        assertThat(stops(plan, "anna")).containsExactly(new Rest(0, at(7, 5)), new Call("x", 0, at(7, 45)));
    }

    @Test
    void aNightShiftWorksAcrossMidnightAndTheChangeOfTheClocks() {
        Day day = onStreet("""
                'date': '2027-03-27', 'zone': 'Europe/Copenhagen',
                'workers': [{'id': 'anna', 'shiftStart': '23:55', 'shiftEnd': '06:00', 'startPlace': 'o'}],
                'visits': [
                  {'id': 'x', 'place': 'a', 'minutes': 120, 'windows': [{'earliestStart': '23:00', 'latestStart': '01:00'}]},
                  {'id': 'y', 'place': 'a', 'minutes': 20, 'windows': [{'earliestStart': '25:00', 'latestStart': '28:00'}]}]""");

        assertThat(PlanFile.write(day, plan(day)))
                .contains("\"startMinute\": 1445, \"start\": \"2027-03-28T00:05:00+01:00\"")
                .contains("\"startMinute\": 1565, \"start\": \"2027-03-28T03:05:00+02:00\"");
    }

    @Test
    void aVisitBeforeTheOnlyNightShiftHintsAtTheNextMorning() {
        Plan plan = plan(onStreet("""
                'workers': [{'id': 'anna', 'shiftStart': '22:00', 'shiftEnd': '06:00'}],
                'visits': [{'id': 'x', 'place': 'a', 'minutes': 20, 'windows': [{'earliestStart': '01:00', 'latestStart': '01:30'}]}]"""));

        assertThat(plan.uncovered().get(0).reason()).isEqualTo(Reason.OUTSIDE_SHIFTS);
        assertThat(plan.uncovered().get(0).message()).endsWith("If the next morning is meant, write it as 25:00.");
    }

    @Test
    void equalEndsMakeAFixedTime() {
        Plan plan = plan(onStreet(TWO_CARERS + """
                'visits': [{'id': 'x', 'place': 'a', 'minutes': 5, 'needs': [['hoist']],
                            'windows': [{'earliestStart': '07:10', 'latestStart': '07:10'}]}]"""));

        assertThat(stops(plan, "anna")).containsExactly(new Call("x", 0, at(7, 10)));
    }

    @Test
    void nobodyEverCouldIsToldApartFromCrowdedOut() {
        Plan plan = plan(TestDays.day("""
                'places': [{'id': 'o'}, {'id': 'a'}, {'id': 'island'}],
                'travel': {'car': [[0, 10, null], [10, 0, null], [null, null, 0]]},""" + TWO_CARERS + """
                'visits': [
                  {'id': 'first', 'place': 'a', 'minutes': 90, 'needs': [['hoist']], 'priority': 2, 'pin': {'start': '07:30'}},
                  {'id': 'second', 'place': 'a', 'minutes': 60, 'needs': [['hoist']],
                   'windows': [{'earliestStart': '07:30', 'latestStart': '08:20'}]},
                  {'id': 'wound', 'place': 'a', 'minutes': 5, 'needs': [['nursing']]},
                  {'id': 'barred', 'place': 'a', 'minutes': 5, 'needs': [['hoist']], 'barred': ['anna']},
                  {'id': 'late', 'place': 'a', 'minutes': 5, 'pin': {'start': '20:00'}},
                  {'id': 'early pair', 'place': 'a', 'minutes': 5, 'needs': [[], []], 'pin': {'start': '07:15'}},
                  {'id': 'far', 'place': 'island', 'minutes': 5}]"""));

        assertThat(plan.uncovered())
                .extracting(each -> each.visit() + " " + each.reason() + " " + each.message())
                .containsExactly(
                        "second CROWDED_OUT Needs a carer with hoist; anna, who could take it, is too busy to start it 07:30–08:20.",
                        "wound NO_SKILL Needs a carer with nursing; no carer on duty has nursing.",
                        "barred NO_SKILL Needs a carer with hoist; anna, who could take it, is barred from it.",
                        "late OUTSIDE_SHIFTS Needs a carer; no carer who could take it has room in their shift for a start at 20:00, travel included.",
                        "early pair OUTSIDE_SHIFTS Needs 2 carers; only anna could make a start at 07:15.",
                        "far UNREACHABLE No road leads there and back for any carer who could take it. Check the place.");
    }

    @Test
    void twoCarersWhoseShiftsNeverMeetCannotLiftTogether() {
        Plan plan = plan(onStreet("""
                'workers': [{'id': 'anna', 'shiftStart': '07:00', 'shiftEnd': '11:00'}, {'id': 'bo', 'shiftStart': '12:00'}],
                'visits': [{'id': 'lift', 'place': 'a', 'minutes': 20, 'needs': [[], []]}]"""));

        assertThat(plan.uncovered()).extracting(Uncovered::reason).containsExactly(Reason.OUTSIDE_SHIFTS);
    }

    private static Plan plan(Day day) {
        return plan(day, 1);
    }

    private static Plan plan(Day day, long seed) {
        Settings settings = Settings.of(Duration.ofMinutes(1)).withSeed(seed).withIterations(300);
        return Planner.plan(day, settings, null, Observer.NONE);
    }

    private static List<Stop> stops(Plan plan, String worker) {
        return plan.schedule().routes().stream()
                .filter(route -> route.worker().equals(worker))
                .flatMap(route -> route.stops().stream())
                .toList();
    }
}
