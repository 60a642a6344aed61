package org.tandem.sheets.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.tandem.sheets.Archives;

class TableFileTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    @Test
    void otherKindsOfFileAreNamed() throws IOException {
        assertThat(refusal(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}))
                .contains(".xls", "password");
        assertThat(refusal(Archives.pack(Map.of("content.xml", "<a/>")))).contains(".ods");
        assertThat(refusal(Archives.pack(Map.of("visits.csv", "a,b")))).contains("zip archive");
        assertThat(refusal("<html><table>")).contains("web page");
        assertThat(refusal("{\"format\": 1}")).contains("day file");
        assertThat(refusal("a,b\n1,2\n\"3,4\n5,6")).contains("row 3", "nothing closes it");
    }

    @Test
    void textBeyondALimitIsRefused() {
        assertThat(refusal(new byte[Limits.FILE_BYTES + 1])).contains("at most 20 MB");
        assertThat(refusal("a,b\n".repeat(Limits.ROWS + 1))).contains("row 50001", "50,000 filled rows");
        assertThat(refusal("a,".repeat(Limits.COLUMNS + 1))).contains("column IW", "256 columns");
        assertThat(refusal("a," + "b".repeat(Limits.CELL_LENGTH + 1))).contains("row 1, column B", "10,000 characters");
        assertThat(refusal("sep=,\n" + ",".repeat(Limits.CELLS + 1))).contains("4,000,000 cells");
    }

    @Test
    void aWorkbookBeyondALimitIsRefused() throws IOException {
        assertThat(refusal(workbookWith("<a>".repeat(100) + "</a>".repeat(100))))
                .contains("nested more than 32");
        assertThat(refusal(workbookWith("<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>")))
                .contains("document type");

        List<Cell> longText = List.of(Cell.of("a".repeat(Limits.CELL_LENGTH)));
        Listing repeated =
                new Listing("A", List.of("a"), Collections.nCopies(Limits.CHARACTERS / Limits.CELL_LENGTH, longText));
        assertThat(refusal(Xlsx.write(List.of(repeated)))).contains("characters in all");

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(SHEET));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i <= Limits.UNPACKED_BYTES >> 20; i++) {
                zip.write(megabyte);
            }
        }
        assertThat(refusal(bytes.toByteArray())).contains("200 MB when it is unpacked");
    }

    @Test
    void textThatLooksLikeAFormulaStaysText() throws IOException {
        Listing listing = new Listing(
                "A",
                List.of("a", "b", "c", "d", "e"),
                List.of(List.of(Cell.of("=1+1"), Cell.of("+x"), Cell.of("-y"), Cell.of("@z"), Cell.of(-1.5))));

        assertThat(new String(Csv.SEMICOLON.write(listing), UTF_8))
                .isEqualTo(Character.toString(0xFEFF) + "a;b;c;d;e\r\n'=1+1;'+x;'-y;'@z;-1,5\r\n");
        assertThat(Archives.unpack(Xlsx.write(List.of(listing))).get(SHEET)).doesNotContain("<f>");
    }

    private static byte[] workbookWith(String sheet) throws IOException {
        Map<String, String> parts = Archives.unpack(Xlsx.write(List.of(new Listing("A", List.of("a"), List.of()))));
        parts.put(SHEET, sheet);
        return Archives.pack(parts);
    }

    private static String refusal(String text) {
        return refusal(text.getBytes(UTF_8));
    }

    private static String refusal(byte[] file) {
        UnreadableException refusal =
                catchThrowableOfType(UnreadableException.class, () -> new TableFile("f", file).tables(UTF_8));
        return refusal.spot() + ": " + refusal.what();
    }
}
