package org.tandem.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.TestDays.at;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tandem.day.Situation;

class ProgressTest {
    private static final Mark WASHING = new Mark("anna", "wash", Morning.instant(8, 0), null);
    private static final Mark WASHED = Tap.DONE.on(WASHING, Morning.instant(8, 30));

    @Test
    void whoeverNeverMarksFollowsThePlan() {
        assertThat(progress(10, 1).situation()).isEqualTo(new Situation(at(10, 1), Set.of("wash", "pills", "lift")));
        assertThat(progress(10, 1).confirmed()).isEmpty();
    }

    @Test
    void whoeverMarksHasBegunNothingElseAndNeitherHasTheirPartner() {
        Progress progress = progress(11, 1, WASHED);

        assertThat(progress.situation().begun()).containsExactlyInAnyOrder("wash", "lunch");
        assertThat(progress.stateOf("anna", "pills")).isEqualTo(Progress.State.DUE);
    }

    @Test
    void eitherPartnersMarkBeginsAVisitEvenBeforeItsTime() {
        Mark lifting = new Mark("bo", "lift", Morning.instant(9, 55), null);

        assertThat(progress(9, 56, WASHED, lifting).situation().begun()).containsExactlyInAnyOrder("wash", "lift");
    }

    @Test
    void aStartedVisitOverrunsFromItsPlannedEndUntilItsWorkerMovesOn() {
        assertThat(progress(8, 30, WASHING).overruns()).isEmpty();
        assertThat(progress(8, 31, WASHING).overruns()).containsExactly("wash");
        assertThat(progress(8, 31, WASHED).overruns()).isEmpty();
        assertThat(progress(9, 1, WASHING, new Mark("anna", "pills", Morning.instant(9, 0), null))
                        .overruns())
                .isEmpty();
        assertThat(progress(9, 11, WASHING, new Mark("anna", "pills", null, Morning.instant(9, 10)))
                        .overruns())
                .isEmpty();
    }

    @Test
    void nowIsTheNextWholeMinute() {
        Progress progress = Progress.of(
                Morning.DAY, Morning.PLANNED, List.of(), Morning.instant(7, 0).plusSeconds(1));

        assertThat(progress.situation().now()).isEqualTo(at(7, 1));
    }

    @Test
    void aSecondTapChangesNothingAndASlipIsTakenBackOneStep() {
        for (Mark mark : List.of(new Mark("anna", "wash", null, null), WASHING, WASHED)) {
            for (Tap tap : Tap.values()) {
                Mark once = tap.on(mark, Morning.instant(9, 0));
                assertThat(tap.on(once, Morning.instant(9, 1))).isEqualTo(once);
            }
        }
        assertThat(Tap.NOT_DONE.on(WASHED, Morning.instant(9, 0))).isEqualTo(WASHING);
        assertThat(Tap.STARTED.on(WASHED, Morning.instant(9, 0))).isEqualTo(WASHED);
        assertThat(Tap.NOT_STARTED.on(WASHING, Morning.instant(9, 0)).isBlank()).isTrue();
    }

    private static Progress progress(int hour, int minute, Mark... marks) {
        return Progress.of(Morning.DAY, Morning.PLANNED, List.of(marks), Morning.instant(hour, minute));
    }
}
