package org.tandem.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.tandem.TestDays.at;
import static org.tandem.accounts.RefusedException.Reason.CONFLICT;
import static org.tandem.accounts.RefusedException.Reason.NOT_ALLOWED;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Role;
import org.tandem.day.Plan;
import org.tandem.planner.Approach;
import org.tandem.rounds.Mark;
import org.tandem.rounds.Morning;
import org.tandem.rounds.Round;
import org.tandem.rounds.Staffing;
import org.tandem.rounds.Tap;

@QuarkusTest
class PublishingTest extends OnAPlannedMorning {
    @Inject
    Rounds rounds;

    @Inject
    Solves solves;

    private Actor anna;

    @BeforeEach
    void giveAnnaAnAccount() {
        anna = users.workerOf(dispatcher, "anna");
    }

    @Test
    void aWorkerSeesWhatWasPublishedAndThenWhatChangedForThem() {
        assertThat(rounds.own(anna)).isEmpty();
        publishing.publish(dispatcher, day, 2);

        OpenDay changed = mornings.movePills(dispatcher, day, "anna", at(9, 20)).day();

        assertThat(changed.publication().changedWorkers()).containsExactly("anna");
        assertThat(annas().round().call("pills").orElseThrow().start()).isEqualTo(at(9, 0));
        assertThat(annas().news().isEmpty()).isTrue();
        assertThat(rounds.current(dispatcher, day, null))
                .map(sheet -> sheet.publishedAt() != null)
                .containsExactly(false, true);

        assertThat(publishing.publish(dispatcher, day, 3).publication().changedWorkers())
                .isEmpty();
        edits.changeDay(dispatcher, day, 3, "Only Bo's", old -> old.withoutVisit("lunch"));
        publishing.publish(dispatcher, day, 4);
        assertThat(annas().news().notes()).isEqualTo(Map.of("pills", "Was 09:00"));

        publishing.withdraw(dispatcher, day);
        assertThat(rounds.own(anna)).isEmpty();
    }

    @Test
    void aWorkerWhoIsTakenOffTheDayIsToldSo() {
        publishing.publish(dispatcher, day, 2);
        edits.changeDay(dispatcher, day, 2, "Remove Anna", old -> old.withoutWorker("anna"));
        publishing.publish(dispatcher, day, 3);

        assertThat(annas().round().steps()).isEmpty();
        assertThat(annas().news().removed()).map(Round.Call::visit).containsExactly("wash", "pills", "lift");
    }

    @Test
    void aWorkerMarksOnlyTheirOwnPublishedVisitsAndMakesNoRevision() {
        refusal(CONFLICT, () -> marks.mark(anna, day, "anna", "wash", Tap.STARTED));
        publishing.publish(dispatcher, day, 2);
        refusal(NOT_ALLOWED, () -> marks.mark(anna, day, "bo", "lunch", Tap.STARTED));
        refusal(CONFLICT, () -> marks.mark(anna, day, "anna", "lunch", Tap.STARTED));
        assertThat(rounds.own(users.workerOf(users.inNewOrganisation(Role.DISPATCHER), "anna")))
                .isEmpty();

        clock.set("08:02");
        marks.mark(anna, day, "anna", "wash", Tap.STARTED);
        clock.set("08:03");
        marks.mark(anna, day, "anna", "wash", Tap.STARTED);

        assertThat(open().progress().marks()).containsExactly(new Mark("anna", "wash", Morning.instant(8, 2), null));
        assertThat(open().revision()).isEqualTo(2);
    }

    @Test
    void beginningAVisitThatAnUnpublishedChangeTookAwayProposesToGiveItBack() {
        publishing.publish(dispatcher, day, 2);
        mornings.movePills(dispatcher, day, "bo", at(9, 30));
        clock.set("09:00");
        marks.mark(anna, day, "anna", "wash", Tap.DONE);

        marks.mark(anna, day, "anna", "pills", Tap.STARTED);

        assertThat(open().progress().strays()).map(Mark::visit).containsExactly("pills");
        assertThat(open().proposal().title()).isEqualTo("Anna has begun Grete (pills) as published");
        assertThat(open().proposal().plan().schedule()).isEqualTo(Morning.PLANNED);
    }

    @Test
    void optimisingADayUnderWayKeepsWhatHasBegunOrIsAboutTo() {
        publishing.publish(dispatcher, day, 2);
        clock.set("09:00");

        solves.start(dispatcher, day, new SolveRequest(Duration.ofMillis(200), Approach.USUAL, 1L, 2));

        Plan plan = await().atMost(Duration.ofMinutes(1))
                .until(this::open, solved -> solved.revision() == 3)
                .plan();
        Staffing solved = new Staffing(plan.schedule());
        assertThat(solved.firstChanged(Set.of("wash", "pills"), new Staffing(Morning.PLANNED)))
                .isEmpty();
        assertThat(solved.startingIn(0, at(9, 0))).containsExactly("wash");
        assertThat(plan.uncovered()).isEmpty();
        assertThat(plan.lowerBound())
                .as("a bound for the rest of the day is none for the day")
                .isNull();
    }

    private RoundSheet annas() {
        return rounds.own(anna).get(0);
    }
}
