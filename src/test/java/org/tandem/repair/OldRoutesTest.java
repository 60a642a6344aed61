package org.tandem.repair;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tandem.TestDays;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.placing.Drafts;

class OldRoutesTest {
    private static final Day DAY = TestDays.onStreet("""
            'workers': [{'id': 'anna', 'shiftStart': '07:00'}, {'id': 'bo', 'shiftStart': '15:00'}, {'id': 'cy', 'shiftStart': '15:00'}],
            'visits': [{'id': 'wash', 'place': 'a', 'minutes': 30}, {'id': 'pills', 'place': 'a', 'minutes': 30},
                       {'id': 'supper', 'place': 'a', 'minutes': 30}, {'id': 'bed', 'place': 'a', 'minutes': 30}]
            """);

    @Test
    void aTeamWhoseChangesCoverNothingMoreGetsItsRoutesBack() {
        Draft standing = Drafts.withRoutes(DAY, "anna: wash 08:00", "bo: supper 17:00", "cy: bed 21:00");
        Draft found = Drafts.withRoutes(DAY, "anna: pills 08:00, wash 08:30", "bo: bed 20:00", "cy: supper 18:00");

        assertThat(Drafts.routes(new Draft(DAY, new OldRoutes(DAY, standing.schedule()).restoreIn(found.schedule()))))
                .containsExactly("anna: pills 08:00, wash 08:30", "bo: supper 17:00", "cy: bed 21:00");
    }
}
