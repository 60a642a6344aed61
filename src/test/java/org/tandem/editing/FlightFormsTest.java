package org.tandem.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.tandem.airport.Aprons.at;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandem.airport.Aprons;
import org.tandem.airport.Rescheduling;
import org.tandem.airport.ServiceTemplates;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Flight;
import org.tandem.day.Mistake;

class FlightFormsTest {
    private static final Day DAY = Aprons.day(
            4,
            Aprons.flight("XA1", "A1", "08:00", "09:20"),
            Aprons.flight("XA2", "A2", "-", "09:30"),
            Aprons.flight("XA3", "A3", "23:40", "-"));
    private static final FlightForm NEW_FLIGHT = new FlightForm(ServiceTemplates.USUAL);

    private static FlightReport report(String flight, String arrival, String departure) {
        return new FlightReport(
                DAY,
                Entries.NONE
                        .with(FlightReport.FLIGHT, flight)
                        .with(FlightReport.ARRIVAL, arrival)
                        .with(FlightReport.DEPARTURE, departure));
    }

    private static FlightReport toStand(String stand) {
        return new FlightReport(
                DAY, Entries.NONE.with(FlightReport.FLIGHT, "XA1").with(FlightReport.STAND, stand));
    }

    private static Entries flight(String number, String aircraft, String stand, String arrival, String departure) {
        return NEW_FLIGHT
                .entries(DAY)
                .orElseThrow()
                .with(FlightForm.NUMBER, number)
                .with(FlightForm.AIRCRAFT, aircraft)
                .with(FlightForm.STAND, stand)
                .with(FlightForm.ARRIVAL, arrival)
                .with(FlightForm.DEPARTURE, departure);
    }

    private static List<String> wrongFields(Runnable action) {
        return catchThrowableOfType(BadInputException.class, action::run).mistakes().stream()
                .map(Mistake::where)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "+25,08:25",
        "25,08:25",
        "+130,10:10",
        "1 h 30,09:30",
        "90 min,09:30",
        "-10,07:50",
        "−10,07:50",
        "8:45,08:45",
        "845,08:45",
        "0845,08:45",
        "8h45,08:45",
        "'',08:00"
    })
    void readsADelayAsMinutesOrAsATime(String typed, String expected) {
        assertThat(report("XA1", typed, "").delayed().expected(Flight.Side.ARRIVAL))
                .isEqualTo(at(expected));
    }

    @Test
    void readsATimeAfterMidnightAsTheNextMorning() {
        assertThat(report("XA3", "0:20", "").delayed().expected(Flight.Side.ARRIVAL))
                .isEqualTo(at("24:20"));
    }

    @Test
    void refusesWhatItCannotReadAndMinutesThatLookLikeATime() {
        assertThat(wrongFields(() -> report("XA1", "130", "soon").delayed())).containsExactly("arrival", "departure");
        assertThat(wrongFields(() -> report("", "+5", "").delayed())).containsExactly("flight");
    }

    @Test
    void movesTheDepartureOnlyIfTheTasksNeedIt() {
        assertThat(report("XA1", "+30", "").knockOn()).isEmpty();
        // Two minutes to the unloading, 15 for it, 20 for the loading, and five before the departure: 09:42.
        assertThat(report("XA1", "+60", "").knockOn()).contains(at("09:45"));
        assertThat(report("XA3", "+60", "").knockOn()).isEmpty();
    }

    @Test
    void findsAStandHoweverItIsTypedAndOffersTheFreeOnes() {
        assertThat(toStand("stand a3").stand()).isEqualTo("A3");
        assertThat(wrongFields(() -> toStand("a1").stand())).containsExactly("stand");
        assertThat(Stands.freeFor(DAY, DAY.flights().byId("XA1"))).containsExactly("A3");
    }

    @Test
    void addsAnOvernightFlightWithItsTasks() {
        Day added = Aprons.reread(NEW_FLIGHT
                .save(DAY, flight("XB9", "b738", "a1", "22:30", "6:10"))
                .day());

        assertThat(added.flights().byId("XB9").expected(Flight.Side.DEPARTURE)).isEqualTo(at("30:10"));
        assertThat(added.flights().byId("XB9").airline()).isEqualTo("XB");
        assertThat(added.tasksOf("XB9"))
                .hasSize(6)
                .allMatch(task -> task.place().equals("A1"));
    }

    @Test
    void putsEachMistakeInAFlightAtItsField() {
        assertThat(wrongFields(() -> NEW_FLIGHT.save(DAY, flight("xa1", "Zeppelin", "Z9", "", ""))))
                .containsExactly("number", "aircraft", "stand", "arrival");
        assertThat(wrongFields(() -> NEW_FLIGHT.save(DAY, flight("XB9", "A320", "A1", "10:00", "9:30"))))
                .containsExactly("departure");
    }

    @ParameterizedTest
    @CsvSource({"'','',08:30-09:20", "8:40,8:50,09:10-09:20"})
    void aTaskThatIsTypedForAFlightMovesWithIt(String from, String to, String moved) {
        VisitForm form = new VisitForm(null);
        Day day = form.save(
                        DAY,
                        form.entries(DAY)
                                .orElseThrow()
                                .with(VisitForm.inheritedFrom(DAY, "XA1"))
                                .with(VisitForm.ID, "ice")
                                .with(VisitForm.CLIENT, "XA1")
                                .with(VisitForm.LENGTH, "30")
                                .with(VisitForm.SEATS, List.of(Set.of("cleaning")))
                                .with(VisitForm.WINDOWS, List.of(new Period(from, to))))
                .day();
        Day late =
                Rescheduling.of(Aprons.reread(day), report("XA1", "+30", "+30").delayed(), Map.of());

        assertThat(late.visits().byId("ice").title()).isEqualTo("XA1 extra cleaning");
        assertThat(Aprons.window(late, "ice")).isEqualTo(moved);
    }
}
