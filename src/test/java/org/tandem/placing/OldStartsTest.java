package org.tandem.placing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tandem.TestDays;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Situation;

class OldStartsTest {
    private static final Day DAY = TestDays.onStreet("""
            'workers': [{'id': 'anna', 'shiftStart': '07:00', 'shiftEnd': '15:00', 'startPlace': 'o',
                         'breaks': [{'earliestStart': '09:00', 'latestStart': '12:00', 'minutes': 30}]}],
            'visits': [{'id': 'wash', 'place': 'a', 'minutes': 30}, {'id': 'pills', 'place': 'a', 'minutes': 30},
                       {'id': 'lunch', 'place': 'a', 'minutes': 30}]
            """);

    @Test
    void aNewVisitAndABreakGiveWayToTheOldStarts() {
        Map<String, Booking> told = Map.of(
                "wash",
                new Booking(List.of("anna"), TestDays.at(8, 0)),
                "lunch",
                new Booking(List.of("anna"), TestDays.at(9, 15)));
        Draft repaired = Drafts.withRoutes(DAY, "anna: wash 07:10, pills 07:40, lunch 10:00");

        assertThat(Drafts.routes(restored(repaired, told)))
                .containsExactly("anna: wash 08:00, pills 08:30, lunch 09:15");
    }

    @Test
    void everyVisitKeepsItsWorkersAndNoneLosesItsOldStart() {
        int regained = 0;
        for (long seed = 1; seed <= 100; seed++) {
            Draft repaired = Drafts.random(seed, 4, 14);
            Map<String, Booking> found = Booking.allOf(repaired.schedule());
            Random random = new Random(seed);
            Map<String, Booking> told = found.entrySet().stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getKey,
                            entry -> new Booking(
                                    entry.getValue().workers(),
                                    entry.getValue().start() + random.nextInt(3) * Minutes.ONE)));

            Draft restored = restored(repaired, told);

            Drafts.assertSound(repaired, restored, Situation.AHEAD, "seed " + seed);
            for (String visit : found.keySet()) {
                Booking before = Objects.requireNonNull(found.get(visit));
                Booking after = Booking.of(restored.schedule(), visit);
                assertThat(after.workers()).as("seed %d", seed).isEqualTo(before.workers());
                if (!before.workers().isEmpty() && before.equals(told.get(visit))) {
                    assertThat(after).as("seed %d", seed).isEqualTo(before);
                } else if (after.equals(told.get(visit))) {
                    regained++;
                }
            }
        }
        assertThat(regained).isGreaterThan(200);
    }

    private static Draft restored(Draft draft, Map<String, Booking> told) {
        return new Draft(draft.day(), OldStarts.restore(draft, told));
    }
}
