package org.tandem.continuity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tandem.recurrence.SmallWeek.MONDAY;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tandem.day.Balance;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Objective;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.recurrence.SmallWeek;
import org.tandem.rounds.Mark;

class FamiliarityTest {
    private static final Day DAY = SmallWeek.PLAN.dayOn(MONDAY);

    @Test
    void moreOftenAndMoreLatelyBothCountMore() {
        assertThat(ranking(came(1, "bo"), came(6, "anna"))).containsExactly("bo 1", "anna 1");
        assertThat(ranking(came(1, "bo"), came(2, "anna"), came(3, "anna"))).containsExactly("anna 2", "bo 1");
    }

    @Test
    void onlyThePeriodCountsAndEachDateOnce() {
        assertThat(ranking(came(0, "bo"), came(8, "bo"), came(7, "anna"), came(7, "anna"), came(1, "gone")))
                .containsExactly("anna 1");
    }

    @Test
    void statedPointsAndBarsStayAndASecondTimeAddsNothing() {
        Familiarity known = Familiarity.before(MONDAY, 7, List.of(came(1, "anna", "bo")));
        Day preferred = known.preferredOn(DAY, Strength.STRONG);
        assertThat(preferred.visits().byId("wash")).isEqualTo(DAY.visits().byId("wash"));
        assertThat(preferred.visits().byId("pills").preferences()).isEqualTo(Map.of("anna", 0.03, "bo", 0.03));
        assertThat(known.preferredOn(preferred, Strength.STRONG)).isEqualTo(preferred);
        assertThat(known.preferredOn(DAY, Strength.OFF)).isSameAs(DAY);
    }

    @Test
    void aLikedStrangerKeepsTheWholeLeadOverAKnownFace() {
        Day day = DAY.with(DAY.visits().byId("pills").withPreferences(Map.of("anna", 1.0)));
        Familiarity known = Familiarity.before(MONDAY, 7, List.of(came(1, "bo")));
        Day preferred = known.preferredOn(day, Strength.STRONG);
        assertThat(preferred.visits().byId("pills").preferences()).isEqualTo(Map.of("anna", 1.03, "bo", 0.03));
        assertThat(known.preferredOn(preferred, Strength.STRONG)).isEqualTo(preferred);
    }

    @Test
    void itsPointsStayBelowTheWeakestStatedPreferenceUnderAnyBalance() {
        Day faint = DAY.with(DAY.visits().byId("turn").withPreferences(Map.of("bo", 0.02)));
        for (Balance balance : Balance.values()) {
            assertThat(Strength.STRONG.pointsOn(faint.withObjective(balance.in(Objective.DEFAULT))))
                    .isCloseTo(0.018, within(1e-12));
        }
    }

    @Test
    void aMarkByAStandInOutweighsThePlan() {
        Schedule planned = new Schedule(List.of(new Route("anna~2", List.of(new Stop.Call("pills", 0, 0)))), Map.of());
        Draft draft = new Draft(DAY, planned);
        assertThat(Attendance.of(MONDAY, draft, List.of()).workersByClient()).isEqualTo(Map.of("ida", Set.of("anna")));
        assertThat(Attendance.of(MONDAY, draft, List.of(new Mark("bo", "pills", Instant.EPOCH, null)))
                        .workersByClient())
                .isEqualTo(Map.of("ida", Set.of("bo")));
    }

    private static Attendance came(int daysAgo, String... workers) {
        return new Attendance(MONDAY.minusDays(daysAgo), Map.of("ida", Set.of(workers)));
    }

    private static List<String> ranking(Attendance... earlier) {
        return Familiarity.before(MONDAY, 7, List.of(earlier))
                .of(DAY, DAY.visits().byId("pills"))
                .stream()
                .map(known -> known.worker().id() + " " + known.days())
                .toList();
    }
}
