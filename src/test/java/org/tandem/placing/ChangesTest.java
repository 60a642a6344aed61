package org.tandem.placing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tandem.TestDays;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Pin;

class ChangesTest {
    private static final Day DAY = TestDays.onStreet("""
            'workers': [{'id': 'anna', 'shiftStart': '07:00'}, {'id': 'bo', 'shiftStart': '07:00'}, {'id': 'cy', 'shiftStart': '07:00'}],
            'visits': [{'id': 'wash', 'place': 'a', 'minutes': 30}, {'id': 'pills', 'place': 'a', 'minutes': 30},
                       {'id': 'lift', 'place': 'a', 'minutes': 30, 'priority': 3, 'needs': [[], []]}]
            """);

    private static final Draft PLANNED =
            Drafts.withRoutes(DAY, "anna: wash 08:00, pills 09:00, lift 12:00", "bo: lift 12:00");

    @Test
    void aSlideOfAFewMinutesComesLastAndIsSlight() {
        Draft after = Drafts.withRoutes(DAY, "anna: wash 08:02, pills 09:40, lift 12:00", "cy: lift 12:00");

        assertThat(Changes.between(PLANNED, after))
                .map(change -> change.visit() + " " + change.isSlight())
                .containsExactly("lift false", "pills false", "wash true");
    }

    @Test
    void theMostImportantLossComesFirst() {
        assertThat(Changes.between(PLANNED, Drafts.withRoutes(DAY)))
                .map(Change::visit)
                .containsExactly("lift", "wash", "pills");
    }

    @Test
    void aNewPinIsUnmetUntilItsWorkerIsOnTheVisitAndLeavesAPinnedPartnerAlone() {
        Day pinned = DAY.with(DAY.visits().byId("lift").withPin(new Pin(List.of("anna", "cy"), null)));
        Draft after = new Draft(pinned, PLANNED.schedule());

        assertThat(UnmetPin.addedBetween(PLANNED, after)).containsExactly(new UnmetPin("lift", 1, "cy"));
        assertThat(UnmetPin.addedBetween(after, after)).isEmpty();
    }
}
