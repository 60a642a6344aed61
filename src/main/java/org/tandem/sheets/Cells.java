package org.tandem.sheets;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandem.day.DayClock;
import org.tandem.day.Minutes;
import org.tandem.day.Place;
import org.tandem.day.Position;
import org.tandem.files.WrittenTime;
import org.tandem.sheets.columns.Lists;
import org.tandem.sheets.tables.Cell;

/** Writes values in the forms that read back as exactly those values, without a question. */
final class Cells {
    private Cells() {}

    static Cell yes(boolean flag) {
        return Cell.of(flag ? "yes" : "");
    }

    static Cell unless(double usual, double number) {
        return number == usual ? Cell.EMPTY : Cell.of(number);
    }

    static Cell duration(@Nullable Long millis) {
        if (millis == null) {
            return Cell.EMPTY;
        }
        return millis % Minutes.ONE == 0 ? Cell.of(Minutes.of(millis)) : Cell.of(Minutes.text(millis) + " min");
    }

    static Cell time(@Nullable Long time, DayClock clock) {
        if (time == null || Minutes.isNever(time)) {
            return Cell.EMPTY;
        }
        return Cell.of(WrittenTime.of(time, clock).onTheClock() ? clock.spell(time) : Minutes.text(time) + " min");
    }

    /** A cell for each item, as one cell. */
    static <T> Cell each(List<T> items, Function<T, Cell> cell) {
        List<Cell> cells = items.stream().map(cell).toList();
        if (cells.stream().allMatch(Cell::isEmpty)) {
            return Cell.EMPTY;
        }
        return cells.size() == 1
                ? cells.get(0)
                : Cell.of(cells.stream().map(Cell::text).collect(Collectors.joining(Lists.BAR)));
    }

    static Cell names(List<String> names) {
        return Cell.of(Lists.join(names));
    }

    static Cell address(@Nullable Place place) {
        return Cell.of(place == null ? null : place.address());
    }

    static Cell degrees(@Nullable Place place, Function<Position, Double> axis) {
        return place == null || place.position() == null ? Cell.EMPTY : Cell.of(axis.apply(place.position()));
    }
}
