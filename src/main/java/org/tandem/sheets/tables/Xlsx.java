package org.tandem.sheets.tables;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook with a sheet for each listing. Text is stored as text, so none of it is ever a formula. */
public final class Xlsx {
    private static final int NARROWEST = 8;
    private static final int WIDEST = 60;

    private Xlsx() {}

    public static byte[] write(List<Listing> listings) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Tandem", "1.0")) {
            listings.forEach(listing -> fill(workbook.newWorksheet(listing.title()), listing));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, Listing listing) {
        for (int column = 0; column < listing.headings().size(); column++) {
            String heading = listing.headings().get(column);
            sheet.value(0, column, heading);
            sheet.style(0, column).bold().fillColor("E8ECF1").set();
            int width = Math.max(NARROWEST, heading.length());
            for (int row = 0; row < listing.rows().size(); row++) {
                Cell cell = listing.rows().get(row).get(column);
                put(sheet, row + 1, column, cell);
                width = Math.max(width, cell.text().length());
            }
            sheet.width(column, Math.min(WIDEST, width) + 2);
        }
        sheet.freezePane(0, 1);
    }

    private static void put(Worksheet sheet, int row, int column, Cell cell) {
        if (cell.type() == Cell.Type.NUMBER) {
            sheet.value(row, column, new BigDecimal(cell.text()));
        } else if (!cell.isEmpty()) {
            sheet.value(row, column, cell.text());
            if (Csv.looksLikeFormula(cell.text())) {
                // Otherwise Excel would make a formula of it as soon as someone edits the cell.
                sheet.style(row, column).format("@").set();
            }
        }
    }
}
