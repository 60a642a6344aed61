package org.tandem.sheets.exports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.TestDays.at;

import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tandem.TestDays;
import org.tandem.day.Day;
import org.tandem.day.Plan;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.day.Uncovered;
import org.tandem.sheets.Archives;
import org.tandem.sheets.DayImport;
import org.tandem.sheets.DaySettings;
import org.tandem.sheets.DaySheets;
import org.tandem.sheets.Uploads;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.columns.Source;
import org.tandem.sheets.tables.Csv;
import org.tandem.sheets.tables.Table;

class ExportTest {
    private static final UUID ID = new UUID(1, 2);

    /** The clocks go back at 03:00, so 02:30 comes twice: 150 and 210 minutes after midnight. */
    private static final Day DAY = TestDays.day("""
            'name': 'Nørre \\\\"/ Vest', 'date': '2027-10-31', 'zone': 'Europe/Copenhagen',
            'places': [{'id': 'o', 'lat': 56, 'lon': 10}, {'id': 'a', 'lat': 56.1, 'lon': 10.1, 'address': 'Elm Road 4, Aarhus'}],
            'travel': {'car': [[0, 12.5], [12.5, 0]]},
            'workers': [{'id': 'anna', 'name': 'Åse', 'shiftStart': '00:00', 'startPlace': 'o'}, {'id': 'bo', 'name': 'åse', 'shiftStart': '00:00'}],
            'visits': [{'id': 'turn', 'client': '=%s', 'place': 'a', 'minutes': 10},
                       {'id': 'lift', 'client': 'Ib', 'place': 'a', 'minutes': 20, 'needs': [[], []]},
                       {'id': 'late', 'place': 'a', 'minutes': 5}]""".formatted("æ😀".repeat(30)).replace("\\\\", "\\"));

    private static Edition edition(int revision, long lift) {
        Schedule schedule = new Schedule(
                List.of(
                        new Route("anna", List.of(new Stop.Call("turn", 0, at(3, 30)), new Stop.Call("lift", 0, lift))),
                        new Route("bo", List.of(new Stop.Call("lift", 1, lift)))),
                Map.of("late", at(26, 0)));
        Plan plan = new Plan(
                schedule,
                Plan.Status.FEASIBLE,
                0,
                null,
                List.of(new Uncovered("late", Uncovered.Reason.CROWDED_OUT, "No time.")));
        return new Edition(ID, revision, Instant.parse("2027-10-30T12:00:00Z"), DAY, DAY, plan, null);
    }

    private static final Edition EDITION = edition(2, at(8, 30));

    @Test
    void thePlanHasTheSitesTimesAndItsUncoveredVisits() {
        Download csv = Export.PLAN.write(EDITION, Csv.SEMICOLON);

        assertThat(csv.fileName()).isEqualTo("noerre-vest-2027-10-31-plan.csv");
        assertThat(text(csv).lines().skip(1))
                .containsExactly(
                        "anna;Åse;;2027-10-31;02:30;02:40;visit;turn;'=" + "æ😀".repeat(30)
                                + ";Elm Road 4, Aarhus;10;12,5;",
                        "anna;Åse;;2027-10-31;07:30;07:50;visit;lift;Ib;Elm Road 4, Aarhus;20;0;With åse",
                        "bo;åse;;2027-10-31;07:30;07:50;visit;lift;Ib;Elm Road 4, Aarhus;20;0;With Åse",
                        "\"\";;;2027-11-01;01:00;01:05;uncovered;late;;Elm Road 4, Aarhus;5;;No time.");
    }

    @Test
    void theWorkbookImportsAsItsDayWithoutARemark() {
        Source workbook =
                Source.of("plan.xlsx", Export.WORKBOOK.write(EDITION, Csv.COMMA).content());

        DayImport read = DaySheets.read(List.of(workbook), Choices.NONE, DaySettings.NONE.basedOn(DAY));

        assertThat(Uploads.said(read)).isEmpty();
        assertThat(read.day()).isEqualTo(DAY);
        assertThat(read.review().tables())
                .map(Table::title)
                .containsExactly("Plan", "Uncovered", "Visits", "Workers", "Day", "Notes");
    }

    @Test
    void aCalendarIsInTheSitesZoneEvenInARepeatedHour() {
        String calendar = calendar(EDITION);

        assertThat(calendar.lines())
                .allMatch(line -> line.getBytes(UTF_8).length <= 75)
                .containsSubsequence(
                        "TZID:Europe/Copenhagen",
                        "BEGIN:STANDARD",
                        "DTSTART:20271031T030000",
                        "TZOFFSETFROM:+0200",
                        "TZOFFSETTO:+0100",
                        "DTSTART:20271031T013000Z",
                        "DTSTART;TZID=Europe/Copenhagen:20271031T073000",
                        "LOCATION:Elm Road 4\\, Aarhus");
        assertThat(calendar.replace("\r\n ", "")).contains("SUMMARY:=" + "æ😀".repeat(30));
    }

    @Test
    void aMovedVisitKeepsItsUid() {
        String later = calendar(edition(3, at(9, 0)));

        assertThat(uids(later)).hasSize(2).doesNotHaveDuplicates().isEqualTo(uids(calendar(EDITION)));
        assertThat(later).contains("SEQUENCE:3");
    }

    @Test
    void namesakesGetACalendarEach() throws IOException {
        assertThat(Archives.unpack(Export.CALENDARS.write(EDITION, Csv.COMMA).content()))
                .containsOnlyKeys("aase.ics", "aase-2.ics");
    }

    @Test
    void withoutAMapRoutesAreStraight() {
        JsonPath map = JsonPath.from(text(Export.ROUTES.write(EDITION, Csv.COMMA)));

        assertThat(map.getList("features.properties.kind"))
                .containsExactly("route", "route", "visit", "visit", "visit", "uncovered");
        assertThat(map.getString("features[0].geometry.coordinates")).isEqualTo("[[10.0, 56.0], [10.1, 56.1]]");
        assertThat(map.getString("features[2].properties.start")).isEqualTo("2027-10-31T02:30:00+01:00");
    }

    private static String calendar(Edition edition) {
        return text(new Calendars(edition).of(DAY.workers().byId("anna")));
    }

    private static List<String> uids(String calendar) {
        return calendar.lines().filter(line -> line.startsWith("UID:")).toList();
    }

    private static String text(Download download) {
        return new String(download.content(), UTF_8);
    }
}
