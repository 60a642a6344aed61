package org.tandem.advice;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tandem.TestDays;
import org.tandem.day.Draft;
import org.tandem.day.Situation;
import org.tandem.day.Uncovered;
import org.tandem.placing.Drafts;

class ExplainerTest {
    @Test
    void nobodyIsTooBusyWhoHasRoomOnceAVisitSlides() {
        Draft draft = Drafts.withRoutes(TestDays.onStreet("""
                'workers': [{'id': 'Anna', 'shiftStart': '08:00', 'shiftEnd': '12:00'}],
                'visits': [{'id': 'wash', 'place': 'a', 'minutes': 60},
                           {'id': 'pills', 'place': 'a', 'minutes': 10, 'pin': {'start': '08:00'}}]
                """), "Anna: wash 08:00");

        assertThat(new Explainer(draft.day()).explainEdited(draft.schedule()))
                .map(Uncovered::message)
                .containsExactly("Needs a carer; not planned yet, but Anna could take it at 08:00.");
    }

    @Test
    void theReasonSaysThatAVisitFitsExactlyWhenItsRemedyDoes() {
        for (long seed = 1; seed <= 40; seed++) {
            Draft draft = Drafts.random(seed, 3, 14);
            Situation situation = Drafts.situation(seed, draft);
            for (Uncovered why : new Explainer(draft.day(), situation).explainEdited(draft.schedule())) {
                boolean fits = Remedies.of(draft, situation, why.visit()).stream()
                        .anyMatch(remedy -> remedy.type() == Remedy.Type.FITS);
                if (why.reason() == Uncovered.Reason.CROWDED_OUT) {
                    assertThat(why.message().contains("not planned yet"))
                            .as("seed %d, %s", seed, why)
                            .isEqualTo(fits);
                }
            }
        }
    }
}
