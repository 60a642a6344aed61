package org.tandem.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.TestDays.at;
import static org.tandem.accounts.RefusedException.Reason.CONFLICT;
import static org.tandem.accounts.RefusedException.Reason.STALE;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tandem.day.Draft;
import org.tandem.files.PlanFile;
import org.tandem.placing.Change;
import org.tandem.rounds.Morning;
import org.tandem.rounds.Tap;

@QuarkusTest
class ProposalsTest extends OnAPlannedMorning {
    @Inject
    Proposals proposals;

    @Test
    void everyoneSeesAProposalAndItChangesNothingUntilItIsAccepted() {
        Proposal proposal = proposePills("bo", at(9, 0));

        assertThat(days.open(colleague, day).proposal()).isEqualTo(proposal);
        assertThat(proposal.changes()).map(Change::visit).containsExactly("pills");
        assertThat(schedule()).isEqualTo(Morning.PLANNED);

        OpenDay accepted = proposals.accept(colleague, day, proposal.id()).day();

        assertThat(accepted.plan()).isEqualTo(proposal.plan());
        assertThat(accepted.proposal()).isNull();
        assertThat(days.history(dispatcher, day).get(0).author()).isEqualTo(colleague.name());
        assertThat(PlanFile.read(days.planFile(dispatcher, day))).isEqualTo(proposal.plan());
        refusal(STALE, () -> proposals.accept(dispatcher, day, proposal.id()));
    }

    @Test
    void oneThatIsReplacedDismissedOrOutdatedLeavesNothingBehind() {
        long documents = users.rows("documents", dispatcher);
        Proposal replaced = proposals.propose(
                dispatcher, day, 2, "Cancel", new Draft(Morning.DAY.withoutVisit("wash"), Morning.PLANNED));
        Proposal dismissed = proposePills("bo", at(9, 0));
        refusal(STALE, () -> proposals.accept(dispatcher, day, replaced.id()));

        proposals.dismiss(colleague, day, dismissed.id());
        assertThat(users.rows("documents", dispatcher)).isEqualTo(documents);

        Proposal outdated = proposePills("bo", at(9, 0));
        mornings.movePills(colleague, day, "anna", at(9, 10));
        refusal(STALE, () -> proposals.accept(dispatcher, day, outdated.id()));
        assertThat(users.rows("documents", dispatcher)).isEqualTo(documents + 1);
    }

    @Test
    void itMayReleaseWhatIsOnlyAssumedButNothingThatIsMarked() {
        publishing.publish(dispatcher, day, 2);
        clock.set("09:10");
        Proposal proposal = proposePills("bo", at(9, 30));

        marks.mark(dispatcher, day, "anna", "pills", Tap.STARTED);
        assertThat(refusal(CONFLICT, () -> proposals.accept(dispatcher, day, proposal.id())))
                .contains("has begun");

        marks.mark(dispatcher, day, "anna", "pills", Tap.NOT_STARTED);
        assertThat(proposals.accept(dispatcher, day, proposal.id()).day().revision())
                .isEqualTo(3);
    }

    @Test
    void theClockOvertakesAProposalThatWaitsTooLong() {
        publishing.publish(dispatcher, day, 2);
        clock.set("08:45");
        Proposal proposal = proposePills("bo", at(8, 45));

        clock.set("08:51");
        assertThat(refusal(CONFLICT, () -> proposals.accept(dispatcher, day, proposal.id())))
                .contains("in the past");

        clock.set("08:47");
        assertThat(proposals.accept(dispatcher, day, proposal.id()).day().revision())
                .isEqualTo(3);
    }

    private Proposal proposePills(String worker, long start) {
        return proposals.propose(dispatcher, day, 2, "Mend", new Draft(Morning.DAY, Morning.withPills(worker, start)));
    }
}
