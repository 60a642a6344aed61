package org.tandem.sheets.tables;

import java.util.List;
import java.util.Locale;

/** What a spreadsheet may hold. Each limit is far above real use, and is checked before the memory is spent. */
public final class Limits {
    public static final int FILES = 8;
    public static final int FILE_BYTES = 20 << 20;
    static final int UNPACKED_BYTES = 200 << 20;
    static final int PARTS = 1000;
    static final int NESTING = 32;
    static final int ROWS = 50_000;
    static final int COLUMNS = 256;
    static final int CELLS = 4_000_000;
    static final int CELL_LENGTH = 10_000;

    /** A workbook can repeat one long text in any number of cells at no cost in size. */
    static final int CHARACTERS = 50_000_000;

    private long cells;
    private long characters;

    /** Starts counting the cells of one file. */
    Limits() {}

    void countCells(long more, String table) {
        cells += more;
        if (cells > CELLS) {
            throw new UnreadableException(
                    Spot.of(table),
                    "A file may have at most " + figure(CELLS) + " cells. Empty ones count, so delete spare rows.");
        }
    }

    void countCharacters(long more, String table) {
        characters += more;
        if (characters > CHARACTERS) {
            throw new UnreadableException(
                    Spot.of(table), "A file's cells may hold at most " + figure(CHARACTERS) + " characters in all.");
        }
    }

    /** Adds the line unless it is blank. */
    static void add(Line line, List<Line> lines, String table) {
        if (line.isBlank()) {
            return;
        }
        if (lines.size() == ROWS) {
            throw new UnreadableException(
                    Spot.ofRow(table, line.number()), "A sheet may have at most " + figure(ROWS) + " filled rows.");
        }
        for (int column = 0; column < line.cells().size(); column++) {
            Cell cell = line.cell(column);
            if (column >= COLUMNS && !cell.isEmpty()) {
                throw new UnreadableException(
                        new Spot(table, line.number(), column), "A sheet may have at most " + COLUMNS + " columns.");
            }
            if (cell.text().length() > CELL_LENGTH) {
                throw new UnreadableException(
                        new Spot(table, line.number(), column),
                        "A cell may hold at most " + figure(CELL_LENGTH) + " characters.");
            }
        }
        lines.add(
                line.cells().size() > COLUMNS
                        ? new Line(line.number(), line.cells().subList(0, COLUMNS))
                        : line);
    }

    private static String figure(int number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
