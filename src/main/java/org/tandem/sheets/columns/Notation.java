package org.tandem.sheets.columns;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.tandem.sheets.tables.Cell;

/**
 * How one kind of value is written in cells.
 *
 * @param expected completes "Expected …"
 * @param conventions the ways to read a cell, the usual one first. One holds for a whole column
 * @param doubtful whether a cell suggests that its column may not follow the usual convention
 */
public record Notation<T>(String expected, List<Convention<T>> conventions, Predicate<Cell> doubtful) {
    public static final Notation<String> TEXT = of("text", cell -> Optional.of(cell.text()));

    public static final Notation<Boolean> YES_OR_NO = oneOf(
            "yes or no",
            Map.of(
                    true, "yes, y, true, 1, x, ja, j, sand, wahr",
                    false, "no, n, false, 0, nej, nein, falsk, falsch"));

    /**
     * One way to read cells.
     *
     * @param key the answer that chooses it
     * @param headingWords any of them in a heading chooses it too, as in "Duration (hours)"
     */
    public record Convention<T>(String key, String label, Set<String> headingWords, Function<Cell, Optional<T>> read) {}

    /** A notation that leaves no doubt. */
    public static <T> Notation<T> of(String expected, Function<Cell, Optional<T>> read) {
        return new Notation<>(expected, List.of(new Convention<>("usual", expected, Set.of(), read)), cell -> false);
    }

    /** Values by their names, which are separated by commas. */
    public static <T> Notation<T> oneOf(String expected, Map<T, String> names) {
        Map<String, T> values = new HashMap<>();
        names.forEach(
                (value, spellings) -> Names.listed(spellings).forEach(name -> values.put(Names.key(name), value)));
        return of(expected, cell -> Optional.ofNullable(values.get(Names.key(cell.text()))));
    }

    Convention<T> usual() {
        return conventions.get(0);
    }

    /** What the conventions that can read the cell make of it. */
    public Set<T> readings(Cell cell) {
        Set<T> values = new LinkedHashSet<>();
        conventions.forEach(convention -> convention.read().apply(cell).ifPresent(values::add));
        return values;
    }
}
