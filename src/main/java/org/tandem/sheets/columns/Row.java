package org.tandem.sheets.columns;

import static org.tandem.files.Spelling.quote;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tandem.sheets.tables.Cell;
import org.tandem.sheets.tables.Line;
import org.tandem.sheets.tables.Spot;

/**
 * One row of a form. A cell that cannot be read notes a mistake and answers as if it were empty, so that a reader goes
 * on with a default and finds the next mistake.
 */
public final class Row {
    /** What people and databases put where there is nothing to say. */
    private static final Set<String> NOTHING = Set.of("-", "–", "—", "n/a", "N/A", "NULL", "null");

    private final Body body;
    private final Line line;
    private boolean sound = true;

    Row(Body body, Line line) {
        this.body = body;
        this.line = line;
    }

    public int number() {
        return line.number();
    }

    /** Whether all that was asked of it so far could be read. */
    public boolean isSound() {
        return sound;
    }

    /** Whether the table has the column. */
    public boolean offers(Column<?> column) {
        return body.header.positionOf(column) >= 0;
    }

    /** Whether the cell is filled. */
    public boolean has(Column<?> column) {
        return !isNothing(column, cell(column));
    }

    public <T> Optional<T> get(Column<T> column) {
        return read(column, cell(column));
    }

    public <T> Optional<T> require(Column<T> column) {
        if (!has(column)) {
            complain(column, "This is missing.");
        }
        return get(column);
    }

    /** A value for each item of a list, which is empty where the item is. */
    public <T> List<Optional<T>> each(Column<T> column) {
        return has(column)
                ? items(cell(column)).stream().map(item -> read(column, item)).toList()
                : List.of();
    }

    static List<Cell> items(Cell cell) {
        return cell.text().contains(Lists.BAR)
                ? Lists.split(cell.text(), Lists.BAR).stream().map(Cell::of).toList()
                : List.of(cell);
    }

    private <T> Optional<T> read(Column<T> column, Cell cell) {
        if (isNothing(column, cell)) {
            return Optional.empty();
        }
        if (cell.type() == Cell.Type.BROKEN) {
            complain(
                    column,
                    "The cell holds " + cell.text() + ". Type its value, or mend the workbook and save it again.");
            return Optional.empty();
        }
        if (body.awaitsAnswer(column)) {
            sound = false;
            return Optional.empty();
        }
        Optional<T> value = body.read(column, cell);
        if (value.isEmpty()) {
            complain(column, "Expected " + column.notation().expected() + ", but found " + quote(cell.text()) + ".");
        }
        return value;
    }

    private static boolean isNothing(Column<?> column, Cell cell) {
        return cell.isEmpty()
                || (NOTHING.contains(cell.text()) && !column.notation().equals(Notation.TEXT));
    }

    private Cell cell(Column<?> column) {
        return line.cell(body.header.positionOf(column));
    }

    /** Complains unless the condition holds, and returns it. */
    public boolean holds(boolean condition, Column<?> column, String complaint) {
        if (!condition) {
            complain(column, complaint);
        }
        return condition;
    }

    public void complain(Column<?> column, String what) {
        sound = false;
        body.findings.remarks.add(remark(column, what, true));
    }

    public void warn(Column<?> column, String what) {
        body.findings.remarks.add(remark(column, what, false));
    }

    /** A remark on the column's cell, or on the whole row if the table lacks the column. */
    public Remark remark(Column<?> column, String what, boolean stops) {
        int index = body.header.positionOf(column);
        return new Remark(
                new Spot(body.table, line.number(), index),
                body.header.line().cell(index).text(),
                what,
                stops);
    }

    /** A sentence to append that offers the nearest name, or nothing. */
    public String hint(String written, Collection<String> known) {
        return body.findings.hint(written, known);
    }
}
