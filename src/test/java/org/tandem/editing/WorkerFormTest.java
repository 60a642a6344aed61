package org.tandem.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.TestDays.at;
import static org.tandem.editing.SampleForms.DAY;
import static org.tandem.editing.SampleForms.mistakes;
import static org.tandem.editing.SampleForms.saved;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tandem.day.Break;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.files.DayFile;
import org.tandem.repair.incident.OffSick;

class WorkerFormTest {
    private static final WorkerForm ANNA = new WorkerForm("anna");

    @Test
    void aNightShiftAndItsBreakRunIntoTheNextDay() {
        Day day = saved(
                new WorkerForm(null),
                entries -> entries.with(WorkerForm.NAME, "Bo")
                        .with(WorkerForm.SHIFT, new Period("22", "6"))
                        .with(
                                WorkerForm.BREAKS,
                                List.of(new WorkerForm.Pause(new Period("2", ""), "20"), WorkerForm.Pause.BLANK)));

        Worker night = day.workers().byId("bo-2");
        assertThat(night.shiftEnd()).isEqualTo(at(30, 0));
        assertThat(night.breaks()).containsExactly(new Break(new Window(at(26, 0), at(26, 0)), 20 * Minutes.ONE));
    }

    @Test
    void refusesWhatWouldLeaveTheWorkerUseless() {
        assertThat(mistakes(
                        ANNA,
                        entries -> entries.with(WorkerForm.SHIFT, new Period("7", "10"))
                                .with(WorkerForm.SKILLS, Set.of())))
                .containsExactly(
                        "breaks: The breaks do not all fit into the shift.",
                        "skills: Anna would be pinned to Henny (lift), without the skills for it.");
    }

    @Test
    void aNewSkillComesAfterTheOldOnes() {
        Day day = saved(ANNA, entries -> entries.with(WorkerForm.SKILLS, Set.of("care", "hoist", "asthma")));

        assertThat(day.workers().byId("anna").skills()).containsExactly("hoist", "care", "asthma");
    }

    @Test
    void aDeletedWorkerLeavesNoTrace() {
        Day day = ANNA.delete(DAY).day();

        assertThat(DayFile.write(day)).doesNotContain("anna");
    }

    @Test
    void joiningATeamLeavesTheOther() {
        Day day = saved(
                new TeamForm("North"),
                entries -> entries.with(TeamForm.NAME, "All").with(TeamForm.MEMBERS, Set.of("bo")));

        assertThat(day.workers()).extracting(Worker::team).containsExactly(null, "All");
        assertThat(mistakes(new TeamForm(null), entries -> entries.with(TeamForm.NAME, "South")))
                .containsExactly("name: This name is in use already.", "members: Choose at least one.");
    }

    @Test
    void aCopiedTeamGetsCopiesOfItsMembersAndADeletedOneKeepsThem() {
        TeamForm north = new TeamForm("North");
        Day day = saved(
                north.copy(), entries -> entries.with(TeamForm.NAME, "Late").with(TeamForm.MEMBERS, Set.of("anna")));

        assertThat(day.workers()).extracting(Worker::team).containsExactly("North", "South", "Late");
        assertThat(north.delete(DAY).day().workers()).extracting(Worker::team).containsExactly(null, "South");
    }

    @Test
    void aDayMovedToTheNightTheClocksChangeKeepsItsWallClockTimes() {
        Day day = saved(new DayForm(false), entries -> entries.with(DayForm.DATE, "2027-03-28"));

        assertThat(day.workers().byId("anna").shiftStart()).isEqualTo(at(6, 0));
        assertThat(ANNA.entries(day)
                        .orElseThrow()
                        .differingFrom(ANNA.entries(DAY).orElseThrow())
                        .isEmpty())
                .isTrue();
        assertThat(day.visits().byId("lunch").windows()).containsExactly(Window.ANY_TIME);
        assertThat(mistakes(
                        new DayForm(false),
                        entries -> entries.with(DayForm.DATE, "2027-02-30").with(DayForm.ZONE, "Mars")))
                .hasSize(2);
    }

    @Test
    void aWorkerWhoComesAfterAllGetsBackWhatSicknessTook() {
        Worker well = DAY.workers().byId("anna").withPlaces("office", "centre");
        Day sick = new OffSick("anna", null)
                .applyTo(new Draft(DAY.with(well), new Schedule(List.of(), Map.of())), Situation.AHEAD)
                .day();
        Entries opened = ANNA.entries(sick).orElseThrow();
        Entries typed = opened.with(WorkerForm.SICK, false).with(ANNA.lostToSickness(DAY.with(well)));

        assertThat(new Amendment(ANNA, opened, typed)
                        .saveOn(sick)
                        .day()
                        .workers()
                        .byId("anna"))
                .isEqualTo(well);
    }
}
