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

    @Test
    void aVisitThatMustFollowOneThatMovedIsPutInAgain() {
        Day day = TestDays.onStreet("""
                'workers': [{'id': 'anna', 'skills': ['early'], 'shiftStart': '07:00', 'shiftEnd': '12:00'}, {'id': 'bo', 'shiftStart': '15:00'}],
                'visits': [{'id': 'wash', 'place': 'a', 'minutes': 120, 'needs': [['early']], 'pin': {'start': '07:00'}},
                           {'id': 'pills', 'place': 'a', 'minutes': 10, 'needs': [['early']]}, {'id': 'dose', 'place': 'a', 'minutes': 10},
                           {'id': 'supper', 'place': 'a', 'minutes': 30, 'priority': 2, 'pin': {'start': '18:00'}},
                           {'id': 'bed', 'place': 'a', 'minutes': 30}],
                'dependencies': [{'type': 'gap', 'first': 'pills', 'second': 'dose', 'minMinutes': 600}]
                """);
        Draft standing = Drafts.withRoutes(day, "anna: pills 07:00", "bo: dose 17:00, supper 18:00, bed 21:00");
        Draft found =
                Drafts.withRoutes(day, "anna: wash 07:00, pills 09:00", "bo: bed 15:00, supper 18:00, dose 19:00");

        assertThat(Drafts.routes(new Draft(day, new OldRoutes(day, standing.schedule()).restoreIn(found.schedule()))))
                .containsExactly("anna: wash 07:00, pills 09:00", "bo: supper 18:00, dose 19:00, bed 21:00");
    }
}
