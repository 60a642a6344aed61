package org.tandem.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.tandem.day.Day;
import org.tandem.day.Mistake;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.columns.Source;
import org.tandem.sheets.tables.Cell;
import org.tandem.sheets.tables.Line;
import org.tandem.sheets.tables.Listing;
import org.tandem.sheets.tables.TableFile;

/** Spreadsheets for tests, and what comes of them. */
public final class Uploads {
    public static final DaySettings MONDAY = DaySettings.on(LocalDate.of(2027, 3, 1), ZoneId.of("Europe/Copenhagen"));

    static final String VISITS = """
            id,client,address,lat,lon,minutes,earliest start,latest start,staff,skills,priority,preferred,barred,after,min gap,max gap
            lift,Søren Kjær,"Mølleå 4, 8000 Århus",,,45,07:30,08:30,,hoist+care,4,anna,,,,
            pills,Søren Kjær,"Mølleå 4, 8000 Århus",,,10,,,,care,,,bo,lift,180,240
            walk,Jürgen Weiß,,56.157,10.21,30,23:00,01:00,2,care,1.5,bo|anna:2,,,,
            """;

    static final String WORKERS = """
            id,name,skills,mode,shift start,shift end,address,lat,lon,break earliest,break latest,break minutes
            anna,Anna Holm,care|hoist,bike,07:00,15:00,Torvet 1,,,11:00,12:30,30
            bo,Bo Dam,care,,22:00,06:00,,,,02:00,03:00,20
            """;

    private Uploads() {}

    public static Source csv(String name, String text) {
        return Source.of(name, text.getBytes(UTF_8));
    }

    static DayImport read(String visits, String workers, Choices choices) {
        return DaySheets.read(
                List.of(
                        csv("v.csv", visits).holding(DaySheets.VISITS),
                        csv("w.csv", workers).holding(DaySheets.WORKERS)),
                choices,
                MONDAY);
    }

    static DayImport read(String visits) {
        return read(visits, WORKERS, Choices.NONE);
    }

    static DayImport read(Source... sources) {
        return DaySheets.read(List.of(sources), Choices.NONE, MONDAY);
    }

    /** Fails with the mistakes, which a refusal's own message leaves out. */
    public static Day sound(DayImport read) {
        assertThat(read.review().isSound()).as(() -> said(read).toString()).isTrue();
        return read.day();
    }

    /** Every question, mistake and warning. */
    public static List<String> said(DayImport read) {
        return read.review().refusal().mistakes().stream()
                .map(Mistake::toString)
                .toList();
    }

    static Listing listing(String title, String csv) {
        List<Line> lines =
                new TableFile(title, csv.getBytes(UTF_8)).tables(UTF_8).get(0).lines();
        return new Listing(
                title,
                lines.get(0).cells().stream().map(Cell::text).toList(),
                lines.stream().skip(1).map(Line::cells).toList());
    }
}
