package org.tandem.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.awaitility.Awaitility.await;
import static org.tandem.TestDays.at;
import static org.tandem.accounts.RefusedException.Reason.CONFLICT;
import static org.tandem.accounts.RefusedException.Reason.STALE;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Place;
import org.tandem.day.Plan;
import org.tandem.day.Position;
import org.tandem.day.Situation;
import org.tandem.day.TravelTimes;
import org.tandem.demo.DemoTown;
import org.tandem.files.DayFile;
import org.tandem.planner.Approach;
import org.tandem.rounds.Morning;
import org.tandem.store.DayStore;
import org.tandem.store.Revision;
import org.tandem.store.Version;
import org.tandem.timing.Checker;

@QuarkusTest
class EditsTest extends OnAPlannedMorning {
    @Inject
    DayStore store;

    @Inject
    Solves solves;

    @ConfigProperty(name = "tandem.maps")
    Path maps;

    @AfterEach
    void removeMap() throws IOException {
        Files.deleteIfExists(maps.resolve(DemoTown.MAP_FILE));
    }

    @Test
    void anEditUncoversWhatNoLongerFitsAndReachesEveryWatcher() {
        List<DayEvent> events = new CopyOnWriteArrayList<>();
        List<UUID> changedDays = new CopyOnWriteArrayList<>();
        try (Subscription ignored = solves.watch(colleague, day, events::add);
                Subscription alsoIgnored = days.watchAll(colleague, changedDays::add)) {
            Edited edited = edits.changeDay(dispatcher, day, 2, "Remove Bo", before -> before.withoutWorker("bo"));

            assertThat(edited.uncovered()).containsExactly("lift", "lunch");
            assertThat(Checker.check(edited.day().day(), schedule()).faults()).isEmpty();
            Revision revision = days.history(dispatcher, day).get(0);
            assertThat(revision.description()).isEqualTo("Remove Bo");
            await().until(() -> events.contains(new DayEvent.Changed(revision)) && changedDays.contains(day));
        }
    }

    @Test
    void aStaleEditSaysWhoChangedWhat() {
        mornings.movePills(colleague, day, "bo", at(9, 0));

        assertThat(refusal(STALE, () -> edits.changeDay(dispatcher, day, 2, "Late", old -> old.withoutVisit("wash"))))
                .contains(colleague.name(), "Pills to bo");
        assertThat(open().revision()).isEqualTo(3);
    }

    @Test
    void anEditThatIsOvertakenWhileItIsWorkedOutIsStaleToo() {
        String message = refusal(
                STALE,
                () -> edits.changeDay(dispatcher, day, null, "Slow", old -> {
                    mornings.movePills(colleague, day, "bo", at(9, 0));
                    return old.withoutVisit("wash");
                }));

        assertThat(message).contains("Pills to bo");
        assertThat(open().day()).isEqualTo(Morning.DAY);
    }

    @Test
    void anUnsoundDayIsRefusedAsAFileWouldBe() {
        Dependency.Gap later = new Dependency.Gap(Minutes.ONE, null, false);
        List<Dependency> loop =
                List.of(new Dependency("wash", "pills", later, false), new Dependency("pills", "wash", later, false));

        assertThat(mistake(old -> old.withDependencies(loop)))
                .contains("wash", "pills")
                .doesNotContain(", line ");
        assertThat(mistake(old -> old.with(new Place("c", new Position(55, 12), null))))
                .contains("places[3]", "brings its own travel times");
        assertThat(open().revision()).isEqualTo(2);
    }

    @Test
    void onlyWhatChangedIsStoredAndTheDayFileStaysWhole() {
        Version planned = version();
        mornings.movePills(dispatcher, day, "bo", at(9, 0));
        assertThat(version().dayDocument()).isEqualTo(planned.dayDocument());
        assertThat(mornings.movePills(dispatcher, day, "bo", at(9, 0)).day().revision())
                .isEqualTo(3);

        edits.changeDay(dispatcher, day, 3, "Cancel", old -> old.withoutVisit("wash"));
        edits.changeDay(dispatcher, day, 4, "Cancel", old -> old.withoutVisit("lunch"));

        Day expected = Morning.DAY.withoutVisit("wash").withoutVisit("lunch");
        assertThat(version().travelDocument()).isEqualTo(planned.travelDocument());
        assertThat(version().matrixDocument()).isEqualTo(planned.dayDocument());
        assertThat(DayFile.read(days.dayFile(dispatcher, day))).isEqualTo(expected);
        assertThat(new Shelf(store).day(version())).as("after a restart").isEqualTo(expected);
    }

    @Test
    void aPlaceThatGoesTakesItsTravelTimesAlong() {
        edits.changeDay(
                dispatcher,
                day,
                2,
                "Close a",
                old -> old.withoutVisit("wash")
                        .withoutVisit("lunch")
                        .withPlaces(old.places().without("a")));

        Day stored = new Shelf(store).day(version());
        assertThat(stored.travel().get("car")).isEqualTo(TravelTimes.of(2, (from, to) -> (int) at(0, 15)));
    }

    @Test
    void newModesAndMovedPlacesAreLocatedAsAnUploadWouldLocateThem() {
        DemoTown.writeMap(maps.resolve(DemoTown.MAP_FILE));
        Day town = DemoTown.day(LocalDate.of(2027, 3, 1));
        Day byCar = town.withoutWorker("gitte").withoutWorker("ida").withoutWorker("oskar");
        day = days.upload(dispatcher, DayFile.write(byCar).getBytes(UTF_8)).id();
        Place moved =
                new Place(town.places().get(3).id(), null, town.places().get(9).address());

        for (UnaryOperator<Day> change :
                List.<UnaryOperator<Day>>of(old -> old.with(town.workers().byId("ida")), old -> old.with(moved))) {
            Day before = open().day();
            Day after = edits.changeDay(dispatcher, day, null, "Change", change)
                    .day()
                    .day();

            assertThat(after.travel()).isNotEqualTo(before.travel());
            assertThat(after)
                    .isEqualTo(days.upload(dispatcher, days.dayFile(dispatcher, day))
                            .day());
            assertThat(after).as("after a restart").isEqualTo(new Shelf(store).day(version()));
        }
        assertThat(DayFile.read(days.dayFile(dispatcher, day)).places()).contains(moved);
        assertThat(mistake(old -> old.with(new Place("x", null, "Nowhere Boulevard 999"))))
                .contains("\"x\"");
    }

    @Test
    void aBoundLastsAsLongAsItsDayAndOptimalOnlyAsLongAsItIsTrue() {
        solves.start(dispatcher, day, new SolveRequest(Duration.ofMinutes(1), Approach.USUAL, 1L, 2));
        Plan best = await().atMost(Duration.ofMinutes(1))
                .until(this::open, solved -> solved.revision() == 3)
                .plan();
        assertThat(best.status()).isEqualTo(Plan.Status.OPTIMAL);

        Plan worse = edits.apply(dispatcher, day, 3, open -> Edit.of("Clear", Appraisal.draftOf(open.day(), null)))
                .day()
                .plan();
        assertThat(worse.status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThat(worse.lowerBound()).isEqualTo(best.cost());

        Plan again = edits.apply(dispatcher, day, 4, open -> Edit.of("Back", new Draft(open.day(), best.schedule())))
                .day()
                .plan();
        assertThat(again).isEqualTo(best);

        Plan changed = edits.changeDay(dispatcher, day, 5, "Cancel", old -> old.withoutVisit("wash"))
                .day()
                .plan();
        assertThat(changed.status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThat(changed.lowerBound()).isNull();
    }

    @Test
    void theClockBindsOnlyAPublishedDay() {
        clock.set("09:05");
        assertThat(open().situation()).isEqualTo(Situation.AHEAD);
        mornings.movePills(dispatcher, day, "bo", at(9, 0));

        publishing.publish(dispatcher, day, 3);

        assertThat(open().situation()).isEqualTo(new Situation(at(9, 5), Set.of("wash", "pills")));
        assertThat(refusal(CONFLICT, () -> mornings.movePills(dispatcher, day, "anna", at(9, 30))))
                .contains("pills", "has begun");
        refusal(CONFLICT, () -> edits.changeDay(dispatcher, day, 3, "Cancel", old -> old.withoutVisit("wash")));

        clock.set("08:50");
        assertThat(refusal(CONFLICT, () -> mornings.movePills(dispatcher, day, "anna", at(8, 40))))
                .contains("in the past");
        assertThat(edits.changeDay(dispatcher, day, 3, "Cancel", old -> old.withoutVisit("lunch"))
                        .uncovered())
                .isEmpty();
    }

    private String mistake(UnaryOperator<Day> change) {
        return catchThrowableOfType(
                        BadInputException.class, () -> edits.changeDay(dispatcher, day, null, "Bad", change))
                .mistakes()
                .toString();
    }

    private Version version() {
        return store.find(dispatcher.organisation(), day).orElseThrow().version();
    }
}
