package org.tandem.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tandem.sheets.columns.Column;
import org.tandem.sheets.tables.Cell;
import org.tandem.sheets.tables.Listing;

/** Gathers the columns of a listing that has a row for each item. */
public final class Layout<T> {
    private final List<T> items;
    private final List<String> headings = new ArrayList<>();
    private final List<List<Cell>> columns = new ArrayList<>();

    public Layout(List<T> items) {
        this.items = items;
    }

    /** Goes on from a listing that has a row for each item. */
    static <T> Layout<T> continuing(Listing listing, List<T> items) {
        Layout<T> layout = new Layout<>(items);
        layout.headings.addAll(listing.headings());
        IntStream.range(0, listing.headings().size())
                .forEach(column -> layout.columns.add(
                        listing.rows().stream().map(row -> row.get(column)).toList()));
        return layout;
    }

    public Layout<T> add(String heading, Function<T, Cell> cell) {
        headings.add(heading);
        columns.add(items.stream().map(cell).toList());
        return this;
    }

    Layout<T> add(Column<?> column, Function<T, Cell> cell) {
        return add(column.name(), cell);
    }

    /** Leaves the column out if it would be empty. */
    Layout<T> addIfUsed(Column<?> column, Function<T, Cell> cell) {
        return items.stream().map(cell).allMatch(Cell::isEmpty) ? this : add(column, cell);
    }

    public Listing titled(String title) {
        return new Listing(
                title,
                headings,
                IntStream.range(0, items.size())
                        .mapToObj(row ->
                                columns.stream().map(column -> column.get(row)).toList())
                        .toList());
    }
}
