package org.tandem.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.editing.SampleForms.DAY;
import static org.tandem.editing.SampleForms.OAK;
import static org.tandem.editing.SampleForms.mistakes;
import static org.tandem.editing.SampleForms.saved;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tandem.day.Day;
import org.tandem.day.Visit;

class ClientFormTest {
    private static final ClientForm HENNY = new ClientForm("Henny");

    @Test
    void aMoveTakesOnlyTheVisitsAtHomeAlong() {
        Day day = saved(
                HENNY, entries -> entries.with(ClientForm.NAME, "Henny Olsen").with(ClientForm.PLACE, OAK));

        assertThat(day.visits()).extracting(Visit::client).containsOnly("Henny Olsen");
        assertThat(day.visits())
                .extracting(Visit::place)
                .containsExactly("place-henny-olsen", "place-henny-olsen", "centre");
        assertThat(day.places().has("elm")).isFalse();
    }

    @Test
    void aNewLikeKeepsEachVisitsOwnPointsAndBars() {
        Day day = saved(HENNY, entries -> entries.with(ClientForm.LIKED, Set.of("anna", "bo")));

        assertThat(day.visits().byId("pills").preferences()).isEqualTo(Map.of("anna", 3.0, "bo", 1.0));
        assertThat(day.visits()).extracting(Visit::barred).containsExactly(List.of(), List.of(), List.of("bo"));
    }

    @Test
    void aBarHoldsOnEveryVisitButNotAgainstAPin() {
        assertThat(saved(HENNY, entries -> entries.with(ClientForm.BARRED, Set.of("bo")))
                        .visits())
                .extracting(Visit::barred)
                .containsOnly(List.of("bo"));
        assertThat(mistakes(HENNY, entries -> entries.with(ClientForm.BARRED, Set.of("anna"))))
                .containsExactly("barred: Anna would be pinned to Henny (lift), in spite of a bar.");
    }

    @Test
    void aCopyHasTheSameVisitsAndLinksAndNeedsANameOfItsOwn() {
        Day day = saved(HENNY.copy(), entries -> entries.with(ClientForm.NAME, "Ove"));

        assertThat(Client.allOf(day))
                .extracting(client -> client.visits().size())
                .containsExactly(3, 3);
        assertThat(day.dependencies().get(1).visits()).containsExactly("visit-ove", "visit-ove-2");
        assertThat(new ClientForm("Ove").delete(day).day()).isEqualTo(DAY);
        assertThat(mistakes(HENNY.copy(), entries -> entries)).containsExactly("name: Another client has this name.");
    }

    @Test
    void aNewVisitInheritsEveryBarOfItsClient() {
        Entries inherited = VisitForm.inheritedFrom(DAY, "Henny");

        assertThat(inherited.get(VisitForm.BARRED)).containsExactly("bo");
        assertThat(inherited.get(VisitForm.PLACE).place()).isEqualTo("elm");
    }
}
