package org.tandem.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.TestDays.at;
import static org.tandem.accounts.RefusedException.Reason.CONFLICT;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tandem.rounds.Morning;
import org.tandem.store.Revision;

@QuarkusTest
class HistoryTest extends OnAPlannedMorning {
    @Inject
    History history;

    @Test
    void undoAndRedoWalkAStackAndANewChangeEndsTheRedos() {
        mornings.movePills(dispatcher, day, "bo", at(9, 0));
        edits.changeDay(dispatcher, day, 3, "Cancel lunch", old -> old.withoutVisit("lunch"));

        assertThat(history.undo(dispatcher, day, 4, false).day().day()).isEqualTo(Morning.DAY);
        assertThat(history.undo(dispatcher, day, 5, false).day().plan().schedule())
                .isEqualTo(Morning.PLANNED);
        assertThat(history.redo(dispatcher, day, 6, false).day().plan().schedule())
                .isEqualTo(Morning.withPills("bo", at(9, 0)));
        assertThat(history.steps(dispatcher, day).redo().description()).isEqualTo("Cancel lunch");
        assertThat(days.history(dispatcher, day))
                .map(Revision::description)
                .startsWith("Redo: Pills to bo", "Undo: Pills to bo", "Undo: Cancel lunch");

        mornings.movePills(dispatcher, day, "anna", at(9, 15));
        assertThat(refusal(CONFLICT, () -> history.redo(dispatcher, day, 8, false)))
                .contains("nothing to redo");

        for (int step = 0; step < 3; step++) {
            history.undo(dispatcher, day, null, false);
        }
        assertThat(open().plan()).isNull();
        assertThat(history.steps(dispatcher, day).undo()).isNull();
    }

    @Test
    void aColleaguesChangeIsUndoneOnlyOnPurpose() {
        mornings.movePills(colleague, day, "bo", at(9, 0));

        assertThat(refusal(CONFLICT, () -> history.undo(dispatcher, day, 3, false)))
                .contains(colleague.name(), "Pills to bo");
        assertThat(history.undo(dispatcher, day, 3, true).day().plan().schedule())
                .isEqualTo(Morning.PLANNED);
    }

    @Test
    void begunWorkIsNeverUndoneAndARestoreGoesAroundIt() {
        edits.changeDay(
                dispatcher,
                day,
                2,
                "Longer lunch",
                old -> old.with(old.visits().byId("lunch").withDuration(at(1, 0))));
        mornings.movePills(dispatcher, day, "bo", at(9, 0));
        publishing.publish(dispatcher, day, 4);
        clock.set("09:05");

        assertThat(refusal(CONFLICT, () -> history.undo(dispatcher, day, 4, false)))
                .contains("pills", "has begun");

        OpenDay restored = history.restore(dispatcher, day, 4, 2).day();
        assertThat(restored.day()).isEqualTo(Morning.DAY);
        assertThat(restored.plan().schedule()).isEqualTo(Morning.withPills("bo", at(9, 0)));
    }
}
