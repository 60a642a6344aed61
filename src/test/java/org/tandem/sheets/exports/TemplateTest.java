package org.tandem.sheets.exports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.restassured.path.json.JsonPath;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Mistake;
import org.tandem.day.Plan;
import org.tandem.day.Position;
import org.tandem.demo.DemoTown;
import org.tandem.planner.Observer;
import org.tandem.planner.Planner;
import org.tandem.planner.Settings;
import org.tandem.sheets.DayImport;
import org.tandem.sheets.DaySheets;
import org.tandem.sheets.Uploads;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.columns.Source;
import org.tandem.sheets.tables.Csv;
import org.tandem.travel.RoadAtlas;

/** The templates, and what else needs the demo's map. */
class TemplateTest {
    private static RoadAtlas atlas;

    @BeforeAll
    static void openTheMap(@TempDir Path folder) {
        DemoTown.writeMap(folder.resolve(DemoTown.MAP_FILE));
        atlas = RoadAtlas.ofFile(folder.resolve(DemoTown.MAP_FILE), folder.resolve("cache"));
    }

    @AfterAll
    static void closeTheMap() {
        atlas.close();
    }

    @ParameterizedTest
    @EnumSource
    void theCsvTemplatesGiveTheWorkbooksDay(Csv dialect) {
        DayImport read = read(source(Template.WORKERS, dialect), source(Template.VISITS, dialect));

        assertThat(Uploads.said(read)).isEmpty();
        assertThat(read.day())
                .isEqualTo(read(source(Template.WORKBOOK, dialect)).day());
    }

    @Test
    void everyExampleVisitIsCoveredAlongTheRoads() {
        DayImport.Located located = read(source(Template.WORKBOOK, Csv.COMMA)).locate(atlas::locate);
        Day day = located.onRoads().day();
        Plan plan = Planner.plan(
                day, Settings.of(Duration.ofSeconds(10)).withThreads(1).withIterations(50), null, Observer.NONE);
        Edition edition = new Edition(
                new UUID(0, 0),
                1,
                Instant.EPOCH,
                located.file().day(),
                day,
                plan,
                located.onRoads().map());

        assertThat(located.warnings()).isEmpty();
        assertThat(plan.uncovered()).isEmpty();
        assertThat(JsonPath.from(new String(
                                Export.ROUTES.write(edition, Csv.COMMA).content(), UTF_8))
                        .getList("features[0].geometry.coordinates"))
                .hasSizeGreaterThan(10);
    }

    @Test
    void whatTheMapFindsIsListedWithTheOtherMistakesByRowAndColumn() {
        Position office = atlas.locate(
                        read(source(Template.WORKBOOK, Csv.COMMA)).day())
                .day()
                .places()
                .get(0)
                .position();
        String visits = "address,lat,lon,minutes\nNowhere Lane 1,,,soon\n,%s,%s,5\nNowhere Lane 1,,,5"
                .formatted(office.lon(), office.lat());
        DayImport read = read(Uploads.csv("v.csv", visits), source(Template.WORKERS, Csv.COMMA));

        List<Mistake> mistakes = catchThrowableOfType(BadInputException.class, () -> read.locate(atlas::locate))
                .mistakes();

        assertThat(mistakes)
                .map(Mistake::where)
                .containsExactly(
                        "v.csv, row 2, column A \"address\"",
                        "v.csv, row 2, column D \"minutes\"",
                        "v.csv, row 3, column B \"lat\"",
                        "v.csv, row 4, column A \"address\"");
        assertThat(mistakes.get(2).what()).contains("swapped");
    }

    private static Source source(Template template, Csv dialect) {
        return Source.of(template.path(), template.write(dialect).content());
    }

    private static DayImport read(Source... sources) {
        return DaySheets.read(List.of(sources), Choices.NONE, Uploads.MONDAY);
    }
}
