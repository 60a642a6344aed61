package org.tandem.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.TestDays.at;
import static org.tandem.editing.SampleForms.DAY;
import static org.tandem.editing.SampleForms.OAK;
import static org.tandem.editing.SampleForms.mistakes;
import static org.tandem.editing.SampleForms.saved;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Position;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;

class VisitFormTest {
    private static final VisitForm NEW = new VisitForm(null);
    private static final VisitForm LIFT = new VisitForm("lift");

    @Test
    void aNewVisitGetsAnIdAndItsNewPlace() {
        Day day = saved(
                NEW,
                entries -> entries.with(VisitForm.CLIENT, " Åse Ørn ")
                        .with(VisitForm.PLACE, OAK)
                        .with(
                                VisitForm.WINDOWS,
                                List.of(new Period("2300", "1"), Period.BLANK, new Period("7.30", ""))));

        Visit visit = day.visits().byId("visit-åse-ørn");
        assertThat(visit.client()).isEqualTo("Åse Ørn");
        assertThat(day.places().byId(visit.place()).address()).isEqualTo("Oak Lane 1");
        assertThat(visit.windows())
                .containsExactly(new Window(at(7, 30), Minutes.NEVER), new Window(at(23, 0), at(25, 0)));
    }

    @Test
    void allMistakesComeAtOnceEachAtItsField() {
        List<String> mistakes = mistakes(
                NEW,
                entries -> entries.with(VisitForm.ID, "lift")
                        .with(VisitForm.PLACE, Spot.typed("Nowhere 1"))
                        .with(VisitForm.LENGTH, "long")
                        .with(VisitForm.PRIORITY, "-1")
                        .with(VisitForm.WINDOWS, List.of(new Period("x", "y"), new Period("15", "14")))
                        .with(VisitForm.BARRED, Set.of("gone")));

        assertThat(mistakes)
                .containsExactlyInAnyOrder(
                        "id: This is in use already.",
                        "place: This address was not found. Mend it, or point at it on the map.",
                        "length: Type a length such as 20 min or 1 h 30.",
                        "priority: This cannot be negative.",
                        "windows.0.from: Type a time such as 7:30.",
                        "windows.0.to: Type a time such as 7:30.",
                        "windows.1.to: This is before 15:00. For the next day, type “14:00 +1”.",
                        "barred: gone is no longer on this day.");
    }

    @Test
    void pinsMustBePossible() {
        assertThat(mistakes(
                        LIFT,
                        entries -> entries.with(VisitForm.PINNED_WORKERS, Set.of("bo"))
                                .with(VisitForm.PINNED_START, "9")))
                .containsExactly(
                        "pinnedWorkers: Bo would be pinned to Henny (lift), without the skills for it.",
                        "pinnedStart: It may not start then. Change this time, or empty it.");
    }

    @Test
    void aWindowThatALinkRulesOutIsRefusedByName() {
        assertThat(mistakes(LIFT, entries -> entries.with(VisitForm.WINDOWS, List.of(new Period("10", "11")))))
                .containsExactly(
                        "windows: Because of Henny (lift), Henny (pills) could not start before 13:00, but must start by 12:00.");
    }

    @Test
    void aWindowBesideTheBlankRowEndsAnyTime() {
        Day day = saved(
                new VisitForm("lunch"),
                entries -> entries.with(VisitForm.WINDOWS, List.of(Period.BLANK, new Period("12", "13"))));

        assertThat(day.visits().byId("lunch").windows()).containsExactly(new Window(at(12, 0), at(13, 0)));
    }

    @Test
    void deletingTakesTheLinksAlongAndADeletedClientTheirPlaces() {
        assertThat(LIFT.delete(DAY).day().dependencies()).isEmpty();
        assertThat(LIFT.delete(DAY).day().places().has("elm")).isTrue();
        assertThat(new ClientForm("Henny").delete(DAY).day().places().has("elm"))
                .isFalse();
    }

    @Test
    void aDayWithItsOwnTravelTimesTakesNoNewPlaceAndMovesNone() {
        Day tabulated = DAY.withTravel(DAY.places(), Map.of(Worker.CAR, TravelTimes.of(3, (from, to) -> 1)));
        Amendment visit = SampleForms.typing(LIFT, entries -> entries.with(VisitForm.PLACE, OAK));
        Amendment place = SampleForms.typing(new PlaceForm("elm"), entries -> entries.with(PlaceForm.SPOT, OAK));

        assertThat(mistakes(() -> visit.saveOn(tabulated))).containsExactly("place: " + Sites.FIXED);
        assertThat(mistakes(() -> place.saveOn(tabulated))).containsExactly("spot: " + Sites.FIXED);
        assertThat(place.saveOn(DAY).day().places().byId("elm").position()).isEqualTo(OAK.position());
    }

    @Test
    void coordinatesAreToldFromAnAddress() {
        assertThat(Spot.typed("55.5, -10.25").position()).isEqualTo(new Position(55.5, -10.25));
        assertThat(Spot.typed("55,5 10,25").position()).isEqualTo(new Position(55.5, 10.25));
        assertThat(Spot.typed("95.5, 10.25").position()).isNull();
        assertThat(Spot.typed("4, 5000").position()).isNull();
    }
}
