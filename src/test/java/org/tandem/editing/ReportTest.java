package org.tandem.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.TestDays.at;
import static org.tandem.editing.SampleForms.DAY;
import static org.tandem.editing.SampleForms.OAK;
import static org.tandem.editing.SampleForms.mistakes;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.tandem.day.Draft;
import org.tandem.day.Place;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Stop;

class ReportTest {
    private static final Schedule SCHEDULE =
            new Schedule(List.of(new Route("anna", List.of(new Stop.Call("lift", 0, at(8, 0))))), Map.of());
    private static final Situation MORNING = Situation.at(at(8, 10) + 1234, SCHEDULE);

    @Test
    void sicknessIsForAllDayUntilTheWorkHasBegun() {
        assertThat(report(Situation.AHEAD, entries -> entries).from()).isNull();
        assertThat(report(MORNING, entries -> entries).from()).isEqualTo(at(8, 10));
    }

    @Test
    void theClockRunsOnUnlessATimeIsTyped() {
        assertThat(report(MORNING, entries -> entries).statedNow()).isNull();
        assertThat(report(Situation.AHEAD, entries -> entries.with(Report.NOW, "930"))
                        .statedNow())
                .isEqualTo(at(9, 30));
    }

    @Test
    void anOverrunIsALengthOrAnEnd() {
        assertThat(report(MORNING, entries -> entries.with(Report.EXTRA, "15")).extra())
                .isEqualTo(at(0, 15));
        assertThat(report(MORNING, entries -> entries.with(Report.VISIT, "lift").with(Report.UNTIL, "845"))
                        .extra())
                .isEqualTo(at(0, 25));

        Report early =
                report(MORNING, entries -> entries.with(Report.VISIT, "lift").with(Report.UNTIL, "815"));
        early.extra();
        assertThat(mistakes(early::refuseIfWrong)).containsExactly("until: It is planned to end at 08:20 anyway.");
    }

    @Test
    void anUrgentVisitOutranksAllOthers() {
        Report.Arrival arrival = report(
                        MORNING,
                        entries -> entries.with(VisitForm.CLIENT, "Ove")
                                .with(VisitForm.PLACE, OAK)
                                .with(VisitForm.WINDOWS, List.of(new Period("8:10", "9"))))
                .urgentVisit();

        assertThat(arrival.visit().id()).isEqualTo("urgent-ove");
        assertThat(arrival.visit().priority()).isEqualTo(5);
        assertThat(arrival.place()).isEqualTo(new Place("place-ove", OAK.position(), OAK.address()));
    }

    @Test
    void anUrgentVisitNeedsAPlaceAndATimeAhead() {
        Report report = report(MORNING, entries -> entries.with(VisitForm.WINDOWS, List.of(new Period("", "8"))));

        assertThat(mistakes(report::urgentVisit))
                .containsExactly("windows.0.to: This time has passed.", "place: Choose a place, or type an address.");
    }

    private static Report report(Situation situation, UnaryOperator<Entries> typing) {
        Entries opened = Report.blank(DAY, situation);
        return new Report(new Draft(DAY, SCHEDULE), situation, opened, typing.apply(opened));
    }
}
