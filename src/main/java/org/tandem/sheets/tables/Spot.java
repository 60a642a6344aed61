package org.tandem.sheets.tables;

/**
 * A cell, a row or a whole table, as a spreadsheet program shows it.
 *
 * @param table the {@link Table#name()}, or the name of a file or an option
 * @param row from 1; 0 for the whole table
 * @param column from 0; -1 for the whole row
 */
public record Spot(String table, int row, int column) {
    public static Spot of(String table) {
        return new Spot(table, 0, -1);
    }

    public static Spot ofRow(String table, int row) {
        return new Spot(table, row, -1);
    }

    /** A, B, … Z, AA. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    @Override
    public String toString() {
        return table + (row > 0 ? ", row " + row : "") + (column >= 0 ? ", column " + letters(column) : "");
    }
}
