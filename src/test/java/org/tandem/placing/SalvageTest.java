package org.tandem.placing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.TestDays.at;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tandem.RandomDays;
import org.tandem.TestDays;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.timing.Checker;

class SalvageTest {
    private static final Day DAY = TestDays.onStreet("""
            'workers': [{'id': 'anna', 'shiftStart': '07:00', 'shiftEnd': '12:00', 'startPlace': 'o'},
                        {'id': 'bo', 'shiftStart': '07:00', 'shiftEnd': '12:00', 'startPlace': 'o'}],
            'visits': [{'id': 'wash', 'place': 'a', 'minutes': 30, 'windows': [{'earliestStart': '07:45', 'latestStart': '08:30'}]},
                       {'id': 'lift', 'place': 'b', 'minutes': 20, 'needs': [[], []], 'priority': 3,
                        'windows': [{'earliestStart': '08:00', 'latestStart': '08:50'}]}]
            """);
    private static final Draft PLANNED = Drafts.withRoutes(DAY, "anna: wash 08:00, lift 08:35", "bo: lift 08:35");

    private static Draft withWash(int minutes, Situation situation) {
        Day day = DAY.with(DAY.visits().byId("wash").withDuration(minutes * Minutes.ONE));
        return new Draft(day, Salvage.fit(day, PLANNED.schedule(), situation));
    }

    @Test
    void aLongerVisitStartsEarlierAndPushesLaterAsFarAsItMust() {
        assertThat(Drafts.routes(withWash(55, Situation.AHEAD)))
                .containsExactly("anna: wash 07:45, lift 08:45", "bo: lift 08:45");
    }

    @Test
    void theLessImportantVisitGivesWayAndKeepsItsTime() {
        Draft after = withWash(90, Situation.AHEAD);
        assertThat(Drafts.routes(after)).containsExactly("anna: lift 08:35", "bo: lift 08:35");
        assertThat(after.schedule().reserved()).containsExactly(Map.entry("wash", at(8, 0)));
        assertThat(Changes.between(PLANNED, after))
                .extracting(Change::sentence)
                .containsExactly("wash is uncovered; it was with anna at 08:00.");
    }

    @Test
    void begunWorkStaysAndAVisitThatLosesOneSeatLosesBoth() {
        Situation situation = Situation.at(at(8, 10), PLANNED.schedule());
        Draft pushed = withWash(40, situation);
        assertThat(Changes.between(PLANNED, pushed))
                .extracting(Change::sentence)
                .containsExactly("lift moves from 08:35 to 08:45, still with anna and bo.");
        assertThat(Changes.summary(Changes.between(PLANNED, pushed), DAY.kind()))
                .isEqualTo("1 visit at another time");
        assertThat(Drafts.routes(withWash(90, situation))).containsExactly("anna: wash 08:00");
    }

    @Test
    void aBegunVisitThatCannotHaveBegunThenIsRetimedRatherThanLost() {
        assertThat(Drafts.routes(withWash(40, Situation.at(at(8, 36), PLANNED.schedule()))))
                .containsExactly("anna: wash 08:00, lift 08:45", "bo: lift 08:45");
    }

    @Test
    void aScheduleThatFitsStaysAsItIs() {
        for (long seed = 0; seed < 300; seed++) {
            Draft draft = Drafts.random(seed, 4, 14);
            assertThat(Salvage.fit(draft.day(), draft.schedule(), Drafts.situation(seed, draft)))
                    .as("seed " + seed)
                    .isEqualTo(draft.schedule());
        }
    }

    @Test
    void anyScheduleBecomesWorkableOnAnyDay() {
        for (long seed = 0; seed < 400; seed++) {
            Draft other = Drafts.random(seed, 4, 14);
            Day day = RandomDays.of(seed + 1000, 3 + (int) (seed % 3), 13 + (int) (seed % 4));
            Schedule fitted = Salvage.fit(day, other.schedule(), Drafts.situation(seed, other));
            assertThat(Checker.check(day, fitted).faults())
                    .as("seed " + seed)
                    .allMatch(fault -> fault.rule().isShortfall());
        }
    }
}
