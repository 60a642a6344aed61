package org.tandem.merging;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an upload speaks of. It says nothing about a field that it has no column for.
 *
 * @param columns each as its table and its name, such as {@code visits.minutes}; null for a day file, which has them all
 */
public record Offer(@Nullable Set<String> columns) {
    public static final Offer EVERYTHING = new Offer(null);

    static final String FLIGHTS = "flights";

    /** What a schedule of flights says about visits, through the tasks that are made of it. */
    private static final List<String> OF_TASKS =
            List.of("id", "task", "client", "place", "minutes", "window", "skills", "priority", "after");

    public static Offer ofColumns(Set<String> columns) {
        Set<String> all = new HashSet<>(columns);
        if (new Offer(columns).has(FLIGHTS)) {
            OF_TASKS.forEach(column -> all.add("visits." + column));
        }
        return new Offer(all);
    }

    boolean has(String table, List<String> anyOf) {
        return columns == null || anyOf.stream().anyMatch(column -> columns.contains(table + "." + column));
    }

    boolean has(String table) {
        return columns == null || columns.stream().anyMatch(column -> column.startsWith(table + "."));
    }
}
