package org.tandem.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.recurrence.SmallWeek.MONDAY;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tandem.TestDays;
import org.tandem.api.Client;
import org.tandem.continuity.Strength;
import org.tandem.day.Balance;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Objective;
import org.tandem.day.Plan;
import org.tandem.day.WallClock;
import org.tandem.files.DayFile;
import org.tandem.files.PlanFile;
import org.tandem.rounds.Morning;
import org.tandem.rounds.Tap;
import org.tandem.store.Policy;
import org.tandem.timing.Checker;

/** The morning has been worked, and the next day has just its pills, which Anna gave. Bo lives next door to them. */
@QuarkusTest
class ContinuityTest extends OnAPlannedMorning {
    @Inject
    Policies policies;

    @Inject
    Continuity continuity;

    @Test
    void theKnownWorkerComesOnlyWhenItCountsAndTheFileAndItsCostKnowNothingOfIt() {
        assertThat(whoGivesThePills()).isEqualTo("bo");
        policies.set(dispatcher, new Policy(Balance.USUAL, Strength.STRONG, 7));
        assertThat(whoGivesThePills()).isEqualTo("anna");
    }

    @Test
    void itFollowsTheEarlierDaysPlanAndMarks() {
        assertThat(known()).containsExactly("anna");
        clock.set("09:00");
        marks.mark(dispatcher, day, "anna", "pills", Tap.STARTED);
        assertThat(known()).containsExactly("anna");
        marks.mark(dispatcher, day, "anna", "pills", Tap.NOT_STARTED);
        mornings.movePills(dispatcher, day, "bo", TestDays.at(9, 0));
        assertThat(known()).containsExactly("bo");
        days.delete(dispatcher, day, null);
        assertThat(known()).isEmpty();
    }

    @Test
    void aNewDayTakesTheOrganisationsBalanceUnlessItHasWeightsOfItsOwn() {
        policies.set(dispatcher, new Policy(Balance.TRAVEL, Strength.OFF, 7));
        Objective own = new Objective(5000, 2, 1, null, 0);

        assertThat(Balance.of(upload(nextDay()).day().objective())).contains(Balance.TRAVEL);
        assertThat(upload(nextDay().withObjective(own)).day().objective()).isEqualTo(own);
        assertThat(Balance.of(own)).isEmpty();
        assertThat(Balance.of(open().day().objective())).contains(Balance.USUAL);
    }

    private String whoGivesThePills() {
        Client client = Client.of(dispatcher);
        String file = DayFile.write(nextDay());
        String path = client.upload(file);
        client.awaitEnd(client.solve(path, "seconds=5"));

        Plan plan = PlanFile.read(client.bytes(path + "/plan"));
        assertThat(new String(client.bytes(path), UTF_8)).isEqualTo(file);
        assertThat(plan.cost())
                .isEqualTo(Checker.check(nextDay(), plan.schedule()).cost());
        return plan.schedule().stopsOf("anna").isEmpty() ? "bo" : "anna";
    }

    private List<String> known() {
        Day next = nextDay();
        return continuity.before(dispatcher, next).of(next, next.visits().get(0)).stream()
                .map(each -> each.worker().id())
                .toList();
    }

    private OpenDay upload(Day file) {
        return days.upload(dispatcher, DayFile.write(file).getBytes(UTF_8));
    }

    private static Day nextDay() {
        Day next = WallClock.move(
                Morning.DAY,
                new DayClock(MONDAY.plusDays(1), Morning.DAY.clock().zone()));
        return next.withVisits(Catalog.of(List.of(next.visits().byId("pills"))))
                .with(next.workers().byId("anna").withPlaces("a", "b"))
                .with(next.workers().byId("bo").withPlaces("b", "b"));
    }
}
