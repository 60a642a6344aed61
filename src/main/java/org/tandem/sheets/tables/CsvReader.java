package org.tandem.sheets.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads text that is separated by commas, semicolons, tabs or bars. */
final class CsvReader {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?[,;\\t]*(?:\\r\\n?|\\n)");
    private static final String SEPARATORS = ",;\t";
    private static final int SAMPLE = 1 << 14;

    /** How other programs keep Excel from dropping a leading zero. */
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

    private CsvReader() {}

    static Table read(String file, String whole) {
        Matcher stated = SEPARATOR_LINE.matcher(whole);
        boolean isStated = stated.lookingAt();
        // Excel does not show that line, so it is not counted as a row.
        String text = isStated ? whole.substring(stated.end()) : whole;
        char separator = isStated ? stated.group(1).charAt(0) : separatorOf(text);
        new Limits()
                .countCells(
                        text.chars().filter(c -> c == separator || c == '\n').count(), file);

        List<Line> lines = new ArrayList<>();
        int row = 0;
        try (CSVParser parser = CSVParser.parse(text, format(separator).get())) {
            for (CSVRecord record : parser) {
                Limits.add(new Line(++row, record.stream().map(CsvReader::cell).toList()), lines, file);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new UnreadableException(
                    Spot.ofRow(file, row + 1), "A quotation mark opens a cell in this row, and nothing closes it.");
        }
        return new Table(file, null, false, lines, 0);
    }

    private static Cell cell(String text) {
        if (text.startsWith("=\"")) {
            Matcher formula = TEXT_FORMULA.matcher(text);
            return Cell.typed(formula.matches() ? formula.group(1) : text);
        }
        return Cell.typed(text.startsWith("'") && Csv.looksLikeFormula(text) ? text.substring(1) : text);
    }

    /** The right separator leaves many cells that hold no other. A bar also separates lists, so it comes last. */
    private static char separatorOf(String text) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE));
        char best = '|';
        long most = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            long cells = cleanCells(sample, SEPARATORS.charAt(i));
            if (cells > most) {
                best = SEPARATORS.charAt(i);
                most = cells;
            }
        }
        return most == 0 || cleanCells(sample, '|') > 4 * most ? '|' : best;
    }

    private static long cleanCells(String sample, char separator) {
        try (CSVParser parser =
                CSVParser.parse(sample, format(separator).setLenientEof(true).get())) {
            return parser.stream()
                    .filter(record -> record.size() > 1)
                    .flatMap(CSVRecord::stream)
                    .filter(cell -> cell.chars().noneMatch(c -> c == '|' || SEPARATORS.indexOf(c) >= 0))
                    .count();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static CSVFormat.Builder format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true);
    }
}
