package org.tandem.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.editing.SampleForms.DAY;
import static org.tandem.editing.SampleForms.saved;
import static org.tandem.editing.SampleForms.typing;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.tandem.RandomDays;
import org.tandem.TestDays;
import org.tandem.day.Break;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Dependency;
import org.tandem.day.Minutes;
import org.tandem.day.Pin;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;

class AmendmentTest {
    private static final VisitForm LIFT = new VisitForm("lift");

    @Test
    void openingAndSavingAnyFormChangesNothing() {
        for (long seed = 0; seed < 60; seed++) {
            Day day = awkward(seed);
            for (Form form : formsOf(day)) {
                Entries opened = form.entries(day).orElseThrow();

                assertThat(new Amendment(form, opened, opened).saveOn(day).day())
                        .as("seed %d, %s", seed, form)
                        .isEqualTo(day);
            }
        }
    }

    @Test
    void aCopyIsReadBackFromTheTextAloneAndEqualsItsOriginal() {
        for (long seed = 0; seed < 60; seed++) {
            Day day = awkward(seed);
            for (Visit visit : day.visits()) {
                Entries shown = new VisitForm(visit.id()).entries(day).orElseThrow();
                Day wider = new VisitForm(null)
                        .save(day, shown.with(VisitForm.ID, "copy"))
                        .day();

                assertThat(wider.visits().byId("copy"))
                        .as("seed %d", seed)
                        .isEqualTo(visit.withId("copy")
                                .withClient(
                                        Objects.requireNonNull(visit.client()).strip()));
            }
        }
    }

    @Test
    void aColleaguesChangeToAnotherFieldIsKept() {
        Amendment mine = typing(LIFT, entries -> entries.with(VisitForm.LENGTH, "45"));
        Day theirs = saved(LIFT, entries -> entries.with(VisitForm.PRIORITY, "9"));

        Visit merged = mine.saveOn(theirs).day().visits().byId("lift");

        assertThat(mine.clashesOn(theirs).isEmpty()).isTrue();
        assertThat(merged.duration()).isEqualTo(45 * Minutes.ONE);
        assertThat(merged.priority()).isEqualTo(9);
    }

    @Test
    void aColleaguesChangeToTheSameFieldClashesUnlessItIsTheSameChange() {
        Amendment mine =
                typing(LIFT, entries -> entries.with(VisitForm.LENGTH, "45").with(VisitForm.PRIORITY, "9"));
        Day theirs = saved(LIFT, entries -> entries.with(VisitForm.LENGTH, "25").with(VisitForm.PRIORITY, "9"));

        assertThat(mine.clashesOn(theirs).fields()).containsExactly(VisitForm.LENGTH);
        assertThat(mine.clashesOn(theirs).get(VisitForm.LENGTH)).isEqualTo("25 min");
    }

    @Test
    void whatAColleagueDeletedIsNoticed() {
        assertThat(typing(LIFT, entries -> entries)
                        .isOrphanedOn(LIFT.delete(DAY).day()))
                .isTrue();
    }

    @Test
    void aDependencyIsFoundAgainAfterAColleagueChangedIt() {
        DependencyForm form = DependencyForm.of(DAY, DAY.dependencies().get(0));
        Day theirs = saved(form, entries -> entries.with(DependencyForm.MOST, "5 h"));

        Day merged = typing(form, entries -> entries.with(DependencyForm.LEAST, "2h"))
                .saveOn(theirs)
                .day();

        assertThat(merged.dependencies())
                .containsExactly(new Dependency(
                        "lift", "pills", new Dependency.Gap(120 * Minutes.ONE, 300 * Minutes.ONE, false), false));
    }

    private static List<Form> formsOf(Day day) {
        List<Form> forms = new ArrayList<>(List.of(new DayForm(false)));
        day.workers().forEach(worker -> forms.add(new WorkerForm(worker.id())));
        day.visits().forEach(visit -> forms.add(new VisitForm(visit.id())));
        day.places().forEach(place -> forms.add(new PlaceForm(place.id())));
        day.dependencies().forEach(tie -> forms.add(DependencyForm.of(day, tie)));
        Client.allOf(day).forEach(client -> forms.add(new ClientForm(client.name())));
        TeamForm.teams(day).keySet().forEach(team -> forms.add(new TeamForm(team)));
        return forms;
    }

    /** A random day moved by odd milliseconds into a night when the clocks change, with untidy names and a mode of its own. */
    private static Day awkward(long seed) {
        Day day = RandomDays.of(seed, 4, 10);
        Random random = new Random(seed);
        long late = TestDays.at(23, 0) + random.nextInt(3 * 3_600_000);
        LongUnaryOperator move = time -> Minutes.isNever(time) ? time : time + late;
        UnaryOperator<Window> moved =
                window -> new Window(move.applyAsLong(window.earliest()), move.applyAsLong(window.latest()));
        Catalog<Worker> workers = day.workers()
                .changed(worker -> new Worker(
                        worker.id(),
                        " " + worker.name(),
                        "Team " + random.nextInt(2) + " ",
                        worker.skills(),
                        worker.mode().equals(Worker.BIKE) ? "tug" : worker.mode(),
                        move.applyAsLong(worker.shiftStart()),
                        move.applyAsLong(worker.shiftEnd()),
                        worker.startPlace(),
                        worker.endPlace(),
                        worker.capacity(),
                        worker.breaks().stream()
                                .map(rest -> new Break(moved.apply(rest.window()), rest.duration() + 7))
                                .toList()));
        Catalog<Visit> visits = day.visits().changed(visit -> {
            Long start = visit.pin().start();
            return visit.withClient(" Client " + random.nextInt(4))
                    .withWindows(visit.windows().stream().map(moved).toList())
                    .withPin(new Pin(visit.pin().workers(), start == null ? null : start + late));
        });
        LocalDate date = seed % 2 == 0 ? LocalDate.of(2027, 10, 30) : LocalDate.of(2027, 3, 27);
        Map<String, TravelTimes> travel = new HashMap<>(day.travel());
        travel.put("tug", travel.remove(Worker.BIKE));
        return new Day(
                "",
                day.kind(),
                new DayClock(date, ZoneId.of("Europe/Copenhagen")),
                day.places(),
                travel,
                workers,
                visits,
                day.dependencies(),
                day.objective());
    }
}
