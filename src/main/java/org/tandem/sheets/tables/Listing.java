package org.tandem.sheets.tables;

import java.util.List;

/** A table to be written: a row of headings, and rows that have a cell for each. */
public record Listing(String title, List<String> headings, List<List<Cell>> rows) {
    public Listing {
        headings = List.copyOf(headings);
        rows = List.copyOf(rows);
    }
}
