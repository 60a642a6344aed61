package org.tandem.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.airport.Aprons.at;
import static org.tandem.airport.Aprons.flight;
import static org.tandem.airport.Aprons.window;
import static org.tandem.sheets.Uploads.csv;
import static org.tandem.sheets.Uploads.said;
import static org.tandem.sheets.Uploads.sound;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandem.airport.Aprons;
import org.tandem.airport.Rescheduling;
import org.tandem.airport.Turnaround;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Flight;
import org.tandem.day.Kind;
import org.tandem.day.Minutes;
import org.tandem.day.Situation;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.demo.DemoAirport;
import org.tandem.merging.Merge;
import org.tandem.merging.Offer;
import org.tandem.repair.incident.Delay;
import org.tandem.repair.incident.FlightCancellation;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.columns.Source;
import org.tandem.sheets.exports.Template;
import org.tandem.sheets.tables.Csv;
import org.tandem.sheets.tables.Listing;
import org.tandem.sheets.tables.Xlsx;
import org.tandem.travel.RoadAtlas;

class FlightSheetsTest {
    private static final String HEADER = "Flight No;A/C Type;Gate;STA;STD\n";
    private static final Source TEAMS = csv("b.csv", """
            team,crew,skills,shift,base
            Ramp 1,Ada|Bo,Baggage|Cleaning|Catering|Fuelling|Pushback,05:00-01:30,A1
            """);
    private static final Source SQUARE = csv("c.csv", ",A1,A2,A3\nA1,0,1.5,3\nA2,2,0,\nA3,,1,0");

    @Test
    void recognisesEachTableByItsColumns() {
        DayImport read = Uploads.read(
                SQUARE,
                TEAMS,
                csv("d.csv", "stand,lat,lon\nA1,56,5\nA2,56.1,5"),
                csv("a.csv", HEADER + "XA101;320;A2;0800;0900"));
        Day day = sound(read);

        assertThat(said(read)).isEmpty();
        assertThat(day.kind()).isEqualTo(Kind.GROUND_HANDLING);
        assertThat(day.flights())
                .containsExactly(new Flight(
                        "XA101",
                        "XA",
                        "320",
                        "A2",
                        Flight.Movement.onTime(at("08:00")),
                        Flight.Movement.onTime(at("09:00")),
                        false));
        assertThat(day.visits().byId("XA101-loading").needs()).containsExactly(List.of("Baggage"), List.of("Baggage"));
        Worker team = day.workers().byId("Ramp 1");
        assertThat(team.members()).containsExactly("Ada", "Bo");
        assertThat(team.mode()).isEqualTo(Worker.APRON);
        assertThat(List.of(day.leg(team, "A1", "A2"), day.leg(team, "A2", "A1"), day.leg(team, "A2", "A3")))
                .containsExactly(90_000, 120_000, 60_000);
    }

    @Test
    void travelTimesMayComeInPairs() {
        Day day = sound(Uploads.read(
                TEAMS, csv("c.csv", "from,to,minutes\nA1,A2,2.5"), csv("a.csv", HEADER + "XA101;320;A2;0800;0900")));

        assertThat(day.leg(day.workers().get(0), "A2", "A1")).isEqualTo(150_000);
    }

    @Test
    void flightsCrossMidnightAndStayTheNight() {
        DayImport read = read("""
                LATE;A320;A1;23:40;00:45
                NIGHT;A320;A2;22:00;06:30
                DAWN;A320;A3;2027-02-28 22:00;06:30
                PAST;A320;A3;2027-02-28 12:00;2027-02-28 13:00
                DAWN;A320;A3;12:00;12:30
                """);
        Day day = sound(read);

        assertThat(window(day, "LATE-pushback")).isEqualTo("24:40-24:45");
        assertThat(day.tasksOf("NIGHT")).map(Visit::id).containsExactly("NIGHT-unloading", "NIGHT-cleaning");
        assertThat(day.tasksOf("DAWN")).hasSize(4);
        assertThat(day.tasksOf("DAWN-2")).hasSize(6);
        assertThat(said(read))
                .satisfiesExactly(
                        first -> assertThat(first).contains("row 3", "stays the night"),
                        second -> assertThat(second).contains("row 5", "another day"),
                        third -> assertThat(third).contains("row 6", "12 min too short"));
    }

    @Test
    void theHourThatTheClocksSkipIsNoTimeOnTheGround() {
        DaySettings spring = DaySettings.on(LocalDate.of(2027, 3, 28), Aprons.CLOCK.zone());

        DayImport read = DaySheets.read(
                List.of(TEAMS, SQUARE, csv("a.csv", HEADER + "XA1;A320;A1;01:45;03:15")), Choices.NONE, spring);

        assertThat(Turnaround.allOf(sound(read)).get(0).shortfall()).isEqualTo(12 * Minutes.ONE);
    }

    @Test
    void anUnknownTypeIsOneQuestion() {
        List<Source> sources = List.of(TEAMS, SQUARE, csv("a.csv", HEADER + "XA1;IL-96;A1;08:00;\nXA2;il96;A2;09:00;"));

        assertThat(DaySheets.read(sources, Choices.NONE, Uploads.MONDAY)
                        .review()
                        .questions())
                .singleElement()
                .satisfies(question -> assertThat(question.key() + " " + question.spot())
                        .isEqualTo("size.IL96 a.csv, row 2, column B"));
        assertThat(sound(DaySheets.read(sources, Choices.NONE.answering("size.IL96", "wide"), Uploads.MONDAY))
                        .visits()
                        .byId("XA2-cleaning")
                        .seats())
                .isEqualTo(2);
    }

    @Test
    void listsAllMistakesByCell() {
        assertThat(said(read("XA1;A320;A9;08:00;09:00\nXA2;A320;A1;;\nXA3;;A1;soon;\nXA1;A320;A1;08:00;09:00")))
                .map(text -> text.substring(0, text.indexOf(" \"")))
                .containsExactly(
                        "a.csv, row 2, column C",
                        "a.csv, row 3, column E",
                        "a.csv, row 4, column B",
                        "a.csv, row 4, column D",
                        "a.csv, row 5, column A");
        assertThat(said(Uploads.read(TEAMS, csv("a.csv", "flight,aircraft,arrival\nXA1,A320,08:00"))))
                .anyMatch(text -> text.contains("The flights need a column \"stand\""));
    }

    @Test
    void anExportReadsBackAsItsDayAndTasksFollowAnEditedFlight() {
        Draft planned = Aprons.planned(Aprons.day(
                3,
                flight("XA1", "A1", "08:00", "09:00"),
                flight("XA2", "A2", "-", "23:50"),
                flight("XA3", "A2", "10:00", "11:00")));
        Draft late = new Delay("XA2", null, at("24:20")).applyTo(planned, Situation.AHEAD);
        Day day = new FlightCancellation("XA3")
                .applyTo(late, Situation.at(at("10:30"), late.schedule()))
                .day();
        DayListings listings = new DayListings(day);
        List<Listing> sheets = new ArrayList<>(listings.airport());
        sheets.addAll(List.of(listings.visits(), listings.workers(), listings.day()));

        assertThat(reimport(sheets, day)).isEqualTo(day);

        String flights = new String(Csv.COMMA.write(sheets.get(0)), UTF_8);
        sheets.set(
                0,
                Uploads.listing(
                        "Flights",
                        flights.replaceFirst("A1,08:00,09:00", "A3,08:00,09:40") + "XA4,XA,A320,A1,15:00,,,,,,,,\n"));
        Day edited = reimport(sheets, day);

        assertThat(window(edited, "XA1-pushback")).isEqualTo("09:35-09:40");
        assertThat(edited.tasksOf("XA1")).map(Visit::place).containsOnly("A3");
        assertThat(edited.tasksOf("XA4")).hasSize(2);
    }

    @Test
    void aScheduleThatIsUploadedAgainKeepsTheDelaysOfWhatItLeavesAlone() {
        Day first = sound(read("XA1;A320;A1;08:00;09:00\nXA2;A320;A2;10:00;11:00"));
        Day delayed =
                Rescheduling.of(first, first.flights().get(0).expecting(Flight.Side.ARRIVAL, at("08:15")), Map.of());
        delayed = Rescheduling.of(delayed, first.flights().get(1).withCancelled(true), Map.of());

        Day merged = Merge.of(
                first, delayed, sound(read("XA1;A320;A1;08:00;09:30\nXA2;A320;A2;10:00;11:00")), Offer.EVERYTHING);

        assertThat(Merge.of(first, delayed, first, Offer.EVERYTHING)).isEqualTo(delayed);
        assertThat(window(merged, "XA1-fuelling")).isEqualTo("08:20-09:05");
        assertThat(merged.tasksOf("XA2")).isEmpty();
    }

    @Test
    void theTemplatesAreCoveredOnTheDemosApron(@TempDir Path folder) {
        DemoAirport.writeMap(folder.resolve(DemoAirport.MAP_FILE));
        DayImport read = Uploads.read(template(Template.AIRPORT));

        DayImport.Located located = read.locate(RoadAtlas.ofFolder(folder, folder.resolve("cache"))::locate);

        assertThat(located.warnings()).isEmpty();
        assertThat(Aprons.planned(located.onRoads().day()).schedule().reserved())
                .isEmpty();
        assertThat(sound(Uploads.read(template(Template.STANDS), template(Template.TEAMS), template(Template.FLIGHTS))))
                .isEqualTo(read.day());
    }

    private static Source template(Template template) {
        return Source.of(template.path(), template.write(Csv.SEMICOLON).content());
    }

    private static Day reimport(List<Listing> sheets, Day base) {
        return sound(DaySheets.read(
                List.of(Source.of("day.xlsx", Xlsx.write(sheets))), Choices.NONE, DaySettings.NONE.basedOn(base)));
    }

    private static DayImport read(String flights) {
        return Uploads.read(csv("a.csv", HEADER + flights), TEAMS, SQUARE);
    }
}
