package org.tandem.airport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.airport.Aprons.flight;
import static org.tandem.airport.Aprons.window;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tandem.day.Day;
import org.tandem.day.Flight;
import org.tandem.day.FlightTime;
import org.tandem.day.Minutes;
import org.tandem.day.Mistake;
import org.tandem.day.Visit;
import org.tandem.files.TemplateFile;

class ServiceTemplatesTest {
    private static final ServiceTemplate NARROW =
            ServiceTemplates.USUAL.templateFor(AircraftSize.NARROW, null).orElseThrow();

    @Test
    void aTurnaroundGetsSixTasksInOrder() {
        Day day = Aprons.day(1, flight("XA1", "A1", "08:00", "09:00"));

        assertThat(day.visits())
                .map(task -> task.id() + " " + task.seats() + "x" + Minutes.text(task.duration()) + " "
                        + window(day, task.id()))
                .containsExactly(
                        "XA1-unloading 2x15 08:02-08:20",
                        "XA1-cleaning 1x15 08:05-08:30",
                        "XA1-catering 1x12 08:05-08:33",
                        "XA1-fuelling 1x15 08:05-08:35",
                        "XA1-loading 2x20 08:10-08:35",
                        "XA1-pushback 1x10 08:55-09:00");
        assertThat(day.dependencies()).hasSize(5);
        assertThat(Aprons.reread(day)).isEqualTo(day);
    }

    @Test
    void aFlightWithOneSideGetsThatSidesTasks() {
        Day day = Aprons.day(1, flight("IN", "A1", "20:00", "-"), flight("OUT", "A2", "-", "07:00"));

        assertThat(day.tasksOf("IN")).map(Visit::id).containsExactly("IN-unloading", "IN-cleaning");
        assertThat(day.tasksOf("OUT"))
                .map(Visit::id)
                .containsExactly("OUT-catering", "OUT-fuelling", "OUT-loading", "OUT-pushback");
        assertThat(window(day, "IN-cleaning")).isEqualTo("20:05-20:50");
        assertThat(window(day, "OUT-fuelling")).isEqualTo("05:45-06:35");
    }

    @Test
    void aStayThatIsTooShortWidensTheWindowsAndIsFlagged() {
        Day day = Aprons.day(1, flight("XA1", "A1", "08:00", "08:30"), flight("XA2", "A2", "-", "00:05"));

        assertThat(Turnaround.allOf(day))
                .map(turn -> Minutes.text(turn.shortfall()))
                .containsExactly("12", "22");
        assertThat(window(day, "XA1-pushback")).isEqualTo("08:25-08:47");
        assertThat(Aprons.reread(day)).isEqualTo(day);
    }

    @Test
    void theMostSpecificTemplateWins() {
        List<ServiceTemplate> all = List.of(
                scoped(null, null),
                scoped(AircraftSize.WIDE, "XA"),
                scoped(AircraftSize.NARROW, null),
                scoped(null, "XA"));
        ServiceTemplates templates = new ServiceTemplates(all, Map.of("il-96", AircraftSize.WIDE));

        assertThat(templates.templateFor(AircraftSize.WIDE, "xa")).contains(all.get(1));
        assertThat(templates.templateFor(AircraftSize.NARROW, "XA")).contains(all.get(3));
        assertThat(templates.templateFor(AircraftSize.NARROW, "XB")).contains(all.get(2));
        assertThat(templates.templateFor(AircraftSize.WIDE, null)).contains(all.get(0));
        assertThat(Stream.of("IL96", "73h", "AT76", "wide", "A32"))
                .map(type -> templates.sizeOf(type).orElse(null))
                .containsExactly(
                        AircraftSize.WIDE, AircraftSize.NARROW, AircraftSize.REGIONAL, AircraftSize.WIDE, null);
        assertThat(TemplateFile.read(TemplateFile.write(templates).getBytes(UTF_8)))
                .isEqualTo(templates);
    }

    @Test
    void mistakesNameTheirPlace() {
        Service wrong = new Service(
                "wash",
                " ",
                Flight.Side.ARRIVAL,
                30 * Minutes.ONE,
                2,
                FlightTime.arrival(0),
                FlightTime.arrival(14),
                List.of("wash"),
                1);
        ServiceTemplates templates = new ServiceTemplates(
                List.of(
                        new ServiceTemplate(null, null, Minutes.ONE, List.of(wrong)),
                        new ServiceTemplate(null, null, 30 * Minutes.ONE, NARROW.services())),
                Map.of());

        assertThat(templates.mistakes())
                .map(Mistake::where)
                .containsExactly(
                        "templates[0].services[0].after",
                        "templates[0].services[0].skill",
                        "templates[0].services[0].until",
                        "templates[1]",
                        "templates[1].groundMinutes");
        assertThat(ServiceTemplates.USUAL.mistakes()).isEmpty();
    }

    private static ServiceTemplate scoped(AircraftSize size, String airline) {
        return new ServiceTemplate(size, airline, NARROW.groundTime(), NARROW.services());
    }
}
