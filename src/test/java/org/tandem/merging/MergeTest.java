package org.tandem.merging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.tandem.RandomDays;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Minutes;
import org.tandem.day.Pin;
import org.tandem.day.Place;
import org.tandem.day.Position;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.files.DayFile;

class MergeTest {
    private static final Offer SPREADSHEET = new Offer(Set.of(
            "visits.client",
            "visits.address",
            "visits.minutes",
            "visits.earliest start",
            "workers.name",
            "workers.shift start",
            "workers.shift end"));

    private static final Day MORNING = DayFile.read("""
            {"format": "tandem-day/1",
             "places": [{"id": "elm", "address": "Elm Road 4"}, {"id": "oak", "address": "Oak Road 1"}],
             "workers": [{"id": "ann", "shiftStart": "07:00", "shiftEnd": "15:00"}, {"id": "bo", "shiftStart": "07:00"}],
             "visits": [{"id": "wash", "client": "Eva", "place": "elm", "minutes": 30},
                        {"id": "lunch", "client": "Eva", "place": "elm", "minutes": 20},
                        {"id": "walk", "client": "Ole", "place": "oak", "minutes": 40}]}
            """.getBytes(UTF_8));

    @Test
    void editsOfDifferentFieldsBothHold() {
        Day board = changed(MORNING, "wash", visit -> visit.withDuration(45 * Minutes.ONE))
                .with(MORNING.workers().byId("bo").withShift(0, 0).withSick(true))
                .with(MORNING.visits().byId("walk").withId("urgent"))
                .withoutVisit("lunch");
        Day file = changed(MORNING, "wash", visit -> visit.withClient("Eva Holm"));

        Day merged = Merge.of(MORNING, board, file, Offer.EVERYTHING);

        assertThat(sentences(board, merged)).containsExactly("Eva (wash): “Client” changes from Eva to Eva Holm.");
    }

    @Test
    void aFieldWithoutAColumnStaysEvenWhenTheFileOverrules() {
        Day board = changed(
                        MORNING,
                        "wash",
                        visit -> visit.withPin(new Pin(List.of("ann"), null)).withDuration(Minutes.ONE))
                .withDependencies(List.of(new Dependency("wash", "walk", new Dependency.Overlap(), false)));

        Day merged = Merge.of(board, board, MORNING, SPREADSHEET);

        assertThat(sentences(board, merged)).containsExactly("Eva (wash): “Takes” changes from 1 min to 30 min.");
    }

    @Test
    void aVisitWhoseMadeUpIdChangesKeepsItsPin() {
        Day board = changed(MORNING, "wash", visit -> visit.withPin(new Pin(List.of("ann"), null)));
        Visit later = MORNING.visits()
                .byId("wash")
                .withId("eva-0900")
                .withWindows(List.of(new Window(540 * Minutes.ONE, Minutes.NEVER)));

        Day merged = Merge.of(MORNING, board, MORNING.withoutVisit("wash").with(later), SPREADSHEET);

        assertThat(sentences(board, merged))
                .containsExactly("Eva (wash): “May start” changes from any time to from 09:00.");
    }

    @Test
    void aPlaceThatMovesInTheFileLeavesTheBoardsOwnVisitWhereItIs() {
        Day board = MORNING.with(MORNING.visits().byId("walk").withId("urgent"));
        Day file = MORNING.with(new Place("oak", null, "Ash Road 9"));

        assertThat(sentences(board, Merge.of(MORNING, board, file, Offer.EVERYTHING)))
                .containsExactly("Ole (walk): “Place” changes from Oak Road 1 to Ash Road 9.");
        assertThat(Merge.of(MORNING, MORNING, file, Offer.EVERYTHING)).isEqualTo(file);
    }

    @Test
    void aWorkerWhoLeavesTakesTheirPinsAlong() {
        Day board = changed(MORNING, "wash", visit -> visit.withPin(new Pin(List.of("ann"), null)));

        Day merged = Merge.of(MORNING, board, MORNING.withoutWorker("ann"), SPREADSHEET);

        assertThat(sentences(board, merged))
                .containsExactly("ann is removed.", "Eva (wash): “Pinned to” changes from ann to none.");
    }

    @Test
    void theOriginIsTheDayThatNeedsTheFewestEdits() {
        Day board = changed(MORNING, "wash", visit -> visit.withDuration(Minutes.ONE));
        UnaryOperator<Day> edit = day -> day.withoutVisit("walk");

        assertThat(Merge.likeliestOrigin(List.of(MORNING, board), edit.apply(MORNING), SPREADSHEET))
                .isSameAs(MORNING);
        assertThat(Merge.likeliestOrigin(List.of(MORNING, board), edit.apply(board), SPREADSHEET))
                .isSameAs(board);
    }

    @Test
    void aMarkerThatWasMovedOnTheBoardDoesNotMakeAFileSeemYounger() {
        Place moved = new Place("elm", new Position(55, 12), "Elm Road 4");
        Day board = changed(MORNING, "walk", visit -> visit.withDuration(Minutes.ONE))
                .with(moved);

        assertThat(Merge.likeliestOrigin(List.of(MORNING, board), MORNING.with(moved), SPREADSHEET))
                .isSameAs(MORNING);
    }

    @Test
    void aFileWithoutANameLeavesTheDayItsOwn() {
        Day named = MORNING.withName("North");

        assertThat(Merge.of(named, named, MORNING, Offer.EVERYTHING)).isEqualTo(named);
    }

    @Test
    void whatOnlyOneSideHasChangedComesOutWhole() {
        for (long seed = 0; seed < 100; seed++) {
            Day one = RandomDays.of(seed, 4, 12);
            Day other = RandomDays.of(seed + 1000, 4, 12);

            assertThat(Merge.of(one, one, one, Offer.EVERYTHING))
                    .as("seed %d", seed)
                    .isEqualTo(one);
            Day merged = Merge.of(one, one, other, Offer.EVERYTHING);
            assertThat(merged.visits()).as("seed %d", seed).containsExactlyInAnyOrderElementsOf(other.visits());
            assertThat(merged.workers()).as("seed %d", seed).containsExactlyInAnyOrderElementsOf(other.workers());
            assertThat(Differences.between(merged, other)).as("seed %d", seed).isEmpty();
        }
    }

    private static Day changed(Day day, String visit, UnaryOperator<Visit> change) {
        return day.with(change.apply(day.visits().byId(visit)));
    }

    private static List<String> sentences(Day before, Day after) {
        return Differences.between(before, after).stream()
                .map(Difference::sentence)
                .toList();
    }
}
