package org.tandem.sheets.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes CSV in UTF-8, with the byte-order mark without which Excel garbles accents. */
public enum Csv {
    COMMA(',', '.'),
    /** For Excel in Danish, German and most other European languages. */
    SEMICOLON(';', ',');

    private static final char BYTE_ORDER_MARK = 0xFEFF;

    /** Apostrophes in front count too, so that the one which is added can be told from those that were there. */
    private static final Pattern FORMULA = Pattern.compile("'*+\\s*+[=+\\-@]");

    private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

    private final char separator;
    private final char decimalSign;

    Csv(char separator, char decimalSign) {
        this.separator = separator;
        this.decimalSign = decimalSign;
    }

    public byte[] write(Listing listing) {
        StringBuilder text = new StringBuilder().append(BYTE_ORDER_MARK);
        try (CSVPrinter printer = new CSVPrinter(
                text, CSVFormat.DEFAULT.builder().setDelimiter(separator).get())) {
            printer.printRecord(listing.headings());
            for (List<Cell> row : listing.rows()) {
                printer.printRecord(row.stream().map(this::spell).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }

    private String spell(Cell cell) {
        String text = cell.text();
        if (cell.type() == Cell.Type.NUMBER) {
            return (LIKE_THOUSANDS.matcher(text).matches() ? text + "0" : text).replace('.', decimalSign);
        }
        return looksLikeFormula(text) ? "'" + text : text;
    }

    static boolean looksLikeFormula(String text) {
        return FORMULA.matcher(text).lookingAt();
    }
}
