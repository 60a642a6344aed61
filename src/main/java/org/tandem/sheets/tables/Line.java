package org.tandem.sheets.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * One row of a table.
 *
 * @param number from 1, as a spreadsheet program shows it
 */
public record Line(int number, List<Cell> cells) {
    public Line {
        cells = List.copyOf(cells);
    }

    /** Empty beyond the line's ends. */
    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public boolean isBlank() {
        return cells.stream().allMatch(Cell::isEmpty);
    }

    public Line with(int column, Cell cell) {
        Objects.checkIndex(column, Limits.COLUMNS);
        List<Cell> changed = new ArrayList<>(cells);
        while (changed.size() <= column) {
            changed.add(Cell.EMPTY);
        }
        changed.set(column, cell);
        return new Line(number, changed);
    }
}
