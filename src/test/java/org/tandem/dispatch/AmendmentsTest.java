package org.tandem.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.tandem.accounts.Actor;
import org.tandem.accounts.RefusedException;
import org.tandem.accounts.Role;
import org.tandem.day.Minutes;
import org.tandem.day.Visit;
import org.tandem.editing.Amendment;
import org.tandem.editing.Entries;
import org.tandem.editing.Field;
import org.tandem.editing.VisitForm;
import org.tandem.placing.Change;

@QuarkusTest
class AmendmentsTest extends OnAPlannedMorning {
    private static final VisitForm WASH = new VisitForm("wash");

    @Inject
    Amendments amendments;

    @Inject
    NewVisits newVisits;

    @Test
    void aFormIsSavedOnTopOfAColleaguesOtherChanges() {
        OpenDay seen = open();
        save(colleague, seen, VisitForm.PRIORITY, "7");

        assertThat(save(dispatcher, seen, VisitForm.LENGTH, "35")).isInstanceOf(Amendments.Stored.class);

        Visit wash = open().day().visits().byId("wash");
        assertThat(wash.priority()).isEqualTo(7);
        assertThat(wash.duration()).isEqualTo(35 * Minutes.ONE);
    }

    @Test
    void aClashStoresNothingAndNamesOnlyWhoChangedThatField() {
        OpenDay seen = open();
        save(colleague, seen, VisitForm.LENGTH, "25");
        save(users.colleagueOf(dispatcher, Role.DISPATCHER), seen, VisitForm.PRIORITY, "7");

        assertThat(save(dispatcher, seen, VisitForm.LENGTH, "35"))
                .isEqualTo(new Amendments.Clashed(
                        List.of(colleague.name()), Entries.NONE.with(VisitForm.LENGTH, "25 min")));
        assertThat(open().revision()).isEqualTo(seen.revision() + 2);
    }

    @Test
    void whatAColleagueChangedIsNotDeletedUnseenAndWhatTheyDeletedIsNotSaved() {
        OpenDay seen = open();
        save(colleague, seen, VisitForm.PRIORITY, "7");

        assertThat(amendments.delete(dispatcher, day, seen.revision(), WASH, shown(seen)))
                .isInstanceOf(Amendments.Clashed.class);

        amendments.delete(colleague, day, open().revision(), WASH, shown(open()));
        assertThat(save(dispatcher, seen, VisitForm.LENGTH, "35"))
                .isEqualTo(new Amendments.Orphaned(List.of(colleague.name())));
    }

    @Test
    void anUntouchedFormStoresNothingAndASupervisorSavesNone() {
        OpenDay seen = open();
        Actor supervisor = users.colleagueOf(dispatcher, Role.SUPERVISOR);

        save(dispatcher, seen, VisitForm.LENGTH, "30 min");
        refusal(RefusedException.Reason.NOT_ALLOWED, () -> save(supervisor, seen, VisitForm.LENGTH, "5"));

        assertThat(open().revision()).isEqualTo(seen.revision());
    }

    @Test
    void aNewVisitThatFitsIsProposedWithoutTakingAnythingFromAnyone() {
        OpenDay seen = open();
        amendments.save(
                dispatcher,
                day,
                seen.revision(),
                new Amendment(WASH.copy(), Entries.NONE, shown(seen).with(VisitForm.ID, "shave")));

        newVisits.plan(dispatcher, day, List.of("shave"));

        assertThat(Objects.requireNonNull(open().proposal()).changes())
                .filteredOn(change -> change.type() != Change.Type.RETIMED)
                .singleElement()
                .satisfies(change -> assertThat(change.visit()).isEqualTo("shave"));
    }

    private Amendments.Outcome save(Actor author, OpenDay seen, Field<String> field, String text) {
        return amendments.save(
                author,
                day,
                seen.revision(),
                new Amendment(WASH, shown(seen), shown(seen).with(field, text)));
    }

    private static Entries shown(OpenDay seen) {
        return WASH.entries(Amendments.editable(seen)).orElseThrow();
    }
}
