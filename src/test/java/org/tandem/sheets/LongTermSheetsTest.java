package org.tandem.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.recurrence.SmallWeek.MONDAY;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Visit;
import org.tandem.demo.DemoTown;
import org.tandem.recurrence.Absence;
import org.tandem.recurrence.LongTermPlan;
import org.tandem.recurrence.Recurrence;
import org.tandem.recurrence.SmallWeek;
import org.tandem.recurrence.Weeks;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.columns.Remark;
import org.tandem.sheets.columns.Source;
import org.tandem.sheets.exports.Download;
import org.tandem.sheets.exports.LongTermWorkbook;
import org.tandem.sheets.exports.Template;
import org.tandem.sheets.tables.Csv;

class LongTermSheetsTest {
    private static final DaySettings NORTH = new DaySettings(null, ZoneId.of("Europe/Copenhagen"), "North", null, null);
    private static final String WORKERS = "navn;mødetid;gåtid;ugedage\nAnna;7:00;15:00;man-tor\nAnna;7:00;12:00;fre\n";

    @ParameterizedTest
    @CsvSource(delimiter = '/', textBlock = """
            man-fre / Mon-Fri /
            Mo, Mi, Fr / Mon, Wed, Fri /
            Mo.–Do. / Mon-Thu /
            Monday to Wednesday and Sat / Mon-Wed, Sat /
            ti to lø / Tue, Thu, Sat /
            ma-to / Mon-Thu /
            fredag til mandag / Mon, Fri-Sun /
            montags und donnerstags / Mon, Thu /
            täglich / Mon-Sun /
            hverdage + søn / Mon-Fri, Sun /
            tirsdag i lige uger / Tue / even weeks
            ungerade Wochen: Mo-Mi / Mon-Wed / odd weeks
            onsdag hver 2. uge / Wed / every 2 weeks
            Fr 14-tägig / Fri / every 2 weeks
            Thu, every third week / Thu / every 3 weeks
            """)
    void readsWeekdaysAsPeopleWriteThem(String written, String weekdays, String weeks) {
        Recurrence dates = onlyDates("dage;gyldig fra", written + ";1.3.2027");
        assertThat(dates.spellWeekdays()).isEqualTo(weekdays);
        assertThat(dates.weeks().spell()).isEqualTo(Objects.toString(weeks, ""));
    }

    @Test
    void readsAColumnForEachWeekday() {
        Recurrence dates = onlyDates("Mo;Di;Mi;Do;Fr;Sa;So;Turnus;gültig ab", "x;;;X;;;;alle 2 Wochen;05.03.2027");
        assertThat(MONDAY.datesUntil(MONDAY.plusWeeks(4)).filter(dates::includes))
                .map(LocalDate::getDayOfMonth)
                .containsExactly(8, 11, 22, 25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '/', textBlock = """
            days / someday / Expected weekdays
            days / Mon- / Expected weekdays
            days / werktags / Expected weekdays
            days / Mon 2 / Expected weekdays
            days / lige uger / Say on which weekdays
            days;weeks / Mon;2 / Which weeks?
            days;weeks / Mon;0 / Expected weeks
            days;weeks / Mon even;odd / other weeks
            days;valid from;valid until / Mon;2027-03-02;2027-03-01 / before the first date
            ma;ti;on;to;fr / x;;;;x / thursday has none
            """)
    void refusesWhatItWouldHaveToGuess(String headings, String cells, String complaint) {
        assertThat(read(headings, cells).pattern().review().remarks())
                .filteredOn(Remark::stops)
                .singleElement()
                .satisfies(remark -> assertThat("row " + remark.spot().row() + ": " + remark.what())
                        .contains("row 2", complaint));
    }

    @Test
    void aNameThatComesAgainIsAnotherShiftOfThatWorker() {
        LongTermPlan plan = read(
                        "dage;foretrukken",
                        "dagligt;anna",
                        "borger;medarbejder;fra;til\n;anna;8.3.2027;\nIDA;;2.3.2027;2.3.2027")
                .sound();
        Day friday = plan.dayOn(MONDAY.plusDays(4));
        assertThat(friday.workers().byId("Anna").shiftEnd()).isEqualTo(12 * 60 * Minutes.ONE);
        assertThat(friday.visits().get(0).preferences()).containsOnlyKeys("Anna");
        assertThat(plan.dayOn(MONDAY.plusDays(1)).visits()).isEmpty();
        assertThat(plan.dayOn(MONDAY.plusYears(1)).workers()).isEmpty();
        assertThat(read("dage", "man").replacing(plan).absences()).isEqualTo(plan.absences());
    }

    @Test
    void aPauseOfAnUnknownClientIsAMistake() {
        assertThat(read("dage", "man", "client;from\nIdaa;2027-03-01")
                        .pattern()
                        .review()
                        .refusal()
                        .mistakes()
                        .get(0)
                        .what())
                .contains("No visit is for \"Idaa\"", "\"Ida\"");
    }

    @Test
    void aWorkbookComesBackAsThePlanThatItWasMadeFrom() {
        Recurrence intricate = new Recurrence(
                Set.of(DayOfWeek.SUNDAY),
                Weeks.every(5, MONDAY),
                MONDAY,
                MONDAY.plusYears(1),
                Set.of(MONDAY, MONDAY.plusDays(1)),
                Set.of(MONDAY.plusDays(6)));
        LongTermPlan small =
                SmallWeek.without(Absence.Party.WORKER, "anna", MONDAY, MONDAY).withVisitOn("pills", intricate);
        for (LongTermPlan plan : List.of(small, DemoTown.longTermPlan(MONDAY))) {
            LongTermSheets.Import read = read(LongTermWorkbook.of(plan), DaySettings.NONE.basedOn(plan.pattern()));
            assertThat(read.sound()).isEqualTo(plan);
        }
        assertThat(read(LongTermWorkbook.of(small), DaySettings.NONE).sound()).isEqualTo(small);
    }

    @Test
    void theTemplateImportsCleanly() {
        LongTermSheets.Import read = read(Template.LONG_TERM.write(Csv.COMMA), NORTH);
        assertThat(read.pattern().review().remarks()).isEmpty();
        assertThat(read.sound().dayOn(MONDAY).visits()).map(Visit::id).containsExactly("wash-1", "pills-1", "shower-2");
    }

    private static LongTermSheets.Import read(Download workbook, DaySettings settings) {
        return LongTermSheets.read(List.of(Source.of(workbook.fileName(), workbook.content())), Choices.NONE, settings);
    }

    private static Recurrence onlyDates(String headings, String cells) {
        return List.copyOf(read(headings, cells).sound().visits().values()).get(0);
    }

    private static LongTermSheets.Import read(String headings, String cells, String... pauses) {
        String visits = "borger;adresse;varighed;" + headings + "\nIda;Elmevej 4;20;" + cells + "\n";
        List<Source> sources = new ArrayList<>(List.of(
                Source.of("besøg.csv", visits.getBytes(UTF_8)), Source.of("vagter.csv", WORKERS.getBytes(UTF_8))));
        Stream.of(pauses).forEach(text -> sources.add(Source.of("pauser.csv", text.getBytes(UTF_8))));
        return LongTermSheets.read(sources, Choices.NONE, NORTH);
    }
}
