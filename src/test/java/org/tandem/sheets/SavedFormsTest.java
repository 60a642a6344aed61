package org.tandem.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.TestDays.at;
import static org.tandem.sheets.Uploads.VISITS;
import static org.tandem.sheets.Uploads.WORKERS;
import static org.tandem.sheets.Uploads.csv;
import static org.tandem.sheets.Uploads.listing;
import static org.tandem.sheets.Uploads.read;
import static org.tandem.sheets.Uploads.said;
import static org.tandem.sheets.Uploads.sound;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tandem.day.Day;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.sheets.columns.Source;
import org.tandem.sheets.tables.Xlsx;

/** Files as people really save them give the same day as a clean one. */
class SavedFormsTest {
    private static final Day CLEAN = sound(read(VISITS));

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32LE,true", "windows-1252,false"
    })
    void inAnyEncoding(String encoding, boolean marked) {
        byte[] file = ((marked ? Character.toString(0xFEFF) : "") + VISITS).getBytes(Charset.forName(encoding));

        assertThat(sound(read(Source.of("a", file), csv("b", WORKERS)))).isEqualTo(CLEAN);
    }

    static Stream<String> spellings() {
        String semicolons = VISITS.replace(", ", "#")
                .replace(',', ';')
                .replace("#", ", ")
                .replace("\"", "")
                .replace('.', ',');
        return Stream.of(
                semicolons,
                semicolons.replace(';', '\t'),
                "sep=;\r\n" + semicolons.replace("\n", "\r\n"),
                "Visits, North, Monday\nPrinted 1 March, 06:10\n\n" + semicolons.replace("\n", "\n;;;\n"),
                VISITS.replace("\n", "\r"),
                VISITS + "Total,,,56.157,10.21,85",
                VISITS.replace("4, 8000", "4\r\n8000"),
                VISITS.replace(",,", " , , ").replace("Søren Kjær", "Søren" + Character.toString(0xa0) + "Kjær"),
                Normalizer.normalize(VISITS, Normalizer.Form.NFD),
                VISITS.replace("07:30,08:30", "7.30,0830").replace("23:00,01:00", "11:00 PM,1 am"),
                VISITS.replace(",45,", ",0:45,").replace(",10,", ",10 min,").replace("180,240", "3 h,4 timer"),
                VISITS.replace("earliest start,latest start", "FRÜHESTER BEGINN,seneste_start")
                        .replace("minutes", "Varighed (min.)"),
                VISITS.replace("\nwalk", "\n" + VISITS.lines().findFirst().orElseThrow() + "\nwalk"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void inAnySpelling(String visits) {
        assertThat(sound(read(visits))).isEqualTo(CLEAN);
    }

    @Test
    void aRowThatAStraySeparatorHasShiftedIsRefused() {
        assertThat(said(read("address,minutes\nElm Road,4,30")))
                .singleElement()
                .asString()
                .startsWith("v.csv, row 2: The row has more cells");
    }

    @Test
    void aWorkbooksOwnTimesMergedCellsAndHiddenSheets() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Ark1");
            sheet.value(0, 0, "Monday");
            sheet.range(0, 0, 0, 3).merge();
            List<String> headings = List.of("address", "minutes", "earliest start", "latest start");
            IntStream.range(0, 4).forEach(column -> sheet.value(1, column, headings.get(column)));
            sheet.value(2, 0, "Elm Road 4");
            sheet.range(2, 0, 3, 0).merge();
            put(sheet, 2, 1, 0.03125, "[h]:mm");
            put(sheet, 2, 2, 0.3125, "h:mm AM/PM");
            put(sheet, 2, 3, 46448 + 1 / 24.0, "dd-mm-yyyy hh:mm");
            put(sheet, 3, 1, 20, "0 \"mins\"");
            put(sheet, 3, 2, 30, "0000");
            put(sheet, 3, 3, 830, "General");
            Worksheet old = workbook.newWorksheet("Visits");
            old.value(0, 0, "address");
            old.value(0, 1, "minutes");
            old.setVisibilityState(VisibilityState.HIDDEN);
        }

        DayImport read = read(Source.of("day.xlsx", bytes.toByteArray()), csv("w.csv", WORKERS));
        Day day = sound(read);

        assertThat(day.visits()).map(Visit::duration).containsExactly(at(0, 45), at(0, 20));
        assertThat(day.visits())
                .flatMap(Visit::windows)
                .containsExactly(new Window(at(7, 30), at(25, 0)), new Window(at(0, 30), at(8, 30)));
        assertThat(day.visits().get(1).place()).isEqualTo(day.visits().get(0).place());
        assertThat(said(read)).containsExactly("day.xlsx, sheet \"Visits\": Warning: It is hidden, and is not used.");

        Map<String, String> mac = Archives.unpack(bytes.toByteArray());
        mac.replaceAll((name, xml) ->
                xml.replace("date1904=\"false\"", "date1904=\"1\"").replace(">46448.", ">44986."));
        assertThat(sound(read(Source.of("day.xlsx", Archives.pack(mac)), csv("w.csv", WORKERS))))
                .isEqualTo(day);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c r="B2"><f>9*5</f><v>45</v></c>                  |
            <c r="B2" t="str"><f>"0:45"</f><v>0:45</v></c>     |
            <c r="B2"><f>9*5</f><v></v></c>                    | never worked out
            <c r="B2" t="e"><f>1/0</f><v>#DIV/0!</v></c>       | the error #DIV/0!""")
    void aFormulaCountsAsItsSavedResult(String cell, String complaint) throws IOException {
        Map<String, String> parts = Archives.unpack(Xlsx.write(List.of(listing("Visits", "address,minutes\nX 1,1"))));
        parts.replaceAll((name, xml) -> xml.replaceFirst("<c r=\"B2\".*?</c>", cell));

        DayImport read = read(Source.of("day.xlsx", Archives.pack(parts)), csv("w.csv", WORKERS));

        if (complaint == null) {
            assertThat(sound(read).visits().get(0).duration()).isEqualTo(at(0, 45));
        } else {
            assertThat(said(read)).singleElement().asString().contains("row 2, column B", complaint);
        }
    }

    private static void put(Worksheet sheet, int row, int column, double value, String format) {
        sheet.value(row, column, value);
        sheet.style(row, column).format(format).set();
    }
}
