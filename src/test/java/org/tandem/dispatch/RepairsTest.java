package org.tandem.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.tandem.TestDays.at;
import static org.tandem.accounts.RefusedException.Reason.STALE;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.tandem.SampleDays;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Stop;
import org.tandem.placing.Change;
import org.tandem.repair.incident.Cancellation;
import org.tandem.repair.incident.Incident;
import org.tandem.repair.incident.MakeRoom;
import org.tandem.repair.incident.Mend;
import org.tandem.repair.incident.OffSick;
import org.tandem.rounds.Morning;
import org.tandem.rounds.Tap;

@QuarkusTest
class RepairsTest extends OnAPlannedMorning {

    @Inject
    Repairs repairs;

    @Inject
    Proposals proposals;

    @Test
    void incidentsAddUpInOneProposalAndChangeNothingUntilItIsAccepted() {
        repair(new OffSick("anna", null));
        Proposal both = repair(new Cancellation("lunch"));

        assertThat(both.title()).isEqualTo("Anna off sick; Viggo (lunch) cancelled");
        assertThat(both.plan().schedule().stopsOf("bo"))
                .containsExactly(new Stop.Call("wash", 0, at(8, 0)), new Stop.Call("pills", 0, at(9, 0)));
        assertThat(schedule()).isEqualTo(Morning.PLANNED);

        Day accepted = proposals.accept(colleague, day, both.id()).day().day();
        assertThat(accepted.workers().byId("anna").isOff()).isTrue();
        assertThat(accepted.visits().has("lunch")).isFalse();
    }

    @Test
    void theyAddUpWhileTheFirstIsStillBeingRepairedButNotAfterItsDismissal() {
        CompletableFuture<Proposal> first = start(new OffSick("anna", null), 30);
        Proposal both = repair(new OffSick("bo", null));
        assertThat(both.plan().uncovered()).hasSize(4);
        assertThat(first.join().title()).startsWith("Anna off sick");

        proposals.dismiss(dispatcher, day, both.id());
        assertThat(repair(new Cancellation("lunch")).changes()).hasSize(1);
    }

    @Test
    void aProposalThatTheServerHasForgottenIsStillBuiltOn() {
        Draft earlier = new Draft(Morning.DAY.withoutVisit("lunch"), Morning.PLANNED);
        proposals.propose(dispatcher, day, 2, "lunch cancelled", earlier);

        assertThat(repair(new Cancellation("wash")).changes())
                .map(Change::visit)
                .containsExactly("wash", "lunch");
    }

    @Test
    void offAllDayReleasesWhatIsAssumedToHaveBegunButNotWhatIsMarked() {
        publishing.publish(dispatcher, day, 2);
        clock.set("08:10");
        Proposal neverCame = repair(new OffSick("anna", null));
        assertThat(neverCame.plan().schedule().stopsOf("bo")).contains(new Stop.Call("wash", 0, at(8, 20)));

        proposals.dismiss(dispatcher, day, neverCame.id());
        marks.mark(dispatcher, day, "anna", "wash", Tap.STARTED);
        assertThat(repair(new OffSick("anna", null)).plan().schedule().stopsOf("anna"))
                .containsExactly(new Stop.Call("wash", 0, at(8, 0)));
    }

    @Test
    void makingRoomMovesWhatIsInTheWayAndPinsNothing() {
        Proposal room = repair(new MakeRoom("pills", 0, "bo", at(11, 0)));

        assertThat(room.day()).isEqualTo(Morning.DAY);
        assertThat(room.changes()).map(Change::visit).containsExactly("pills", "lunch");
        assertThat(room.plan().schedule().stopsOf("bo")).contains(new Stop.Call("pills", 0, at(11, 0)));
    }

    @Test
    void aRepairThatAchievesNothingSaysSo() {
        assertThat(trouble(start(new Mend(), 1))).contains("nothing to improve");
        assertThat(trouble(start(new MakeRoom("pills", 0, "bo", at(15, 0)), 1))).contains("No room");
        assertThat(open().proposal()).isNull();
        refusal(
                STALE,
                () -> repairs.start(dispatcher, day, 1, RepairRequest.of(new Mend()))
                        .join());
    }

    @Test
    void aRunningRepairCanBeStopped() {
        day = days.upload(dispatcher, SampleDays.hard().getBytes(UTF_8)).id();
        CompletableFuture<Proposal> outcome = start(new Mend(), 60);
        assertThat(repairs.running(colleague, day)).contains("Mend what is uncovered");

        repairs.cancel(colleague, day);

        assertThat(trouble(outcome)).contains("stopped the repair");
        assertThat(repairs.running(colleague, day)).isEmpty();
        assertThat(open().proposal()).isNull();
    }

    private Proposal repair(Incident incident) {
        return start(incident, 30).join();
    }

    private CompletableFuture<Proposal> start(Incident incident, int seconds) {
        return repairs.start(
                dispatcher, day, null, new RepairRequest(List.of(incident), null, Duration.ofSeconds(seconds)));
    }

    private static String trouble(CompletableFuture<Proposal> outcome) {
        return catchThrowableOfType(CompletionException.class, outcome::join)
                .getCause()
                .getMessage();
    }
}
