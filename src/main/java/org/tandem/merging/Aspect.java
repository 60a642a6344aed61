package org.tandem.merging;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;

/**
 * One field of a visit, a worker or a day, as people think of it.
 *
 * @param columns those of a spreadsheet that can give it
 * @param value what is compared, if that is not the field itself
 */
record Aspect<T, V extends @Nullable Object>(
        String label,
        List<String> columns,
        Function<T, V> field,
        BiFunction<Day, V, Object> value,
        BiFunction<Day, V, String> words) {

    static <T, V extends @Nullable Object> Aspect<T, V> of(
            String label, String columns, Function<T, V> field, BiFunction<Day, V, String> words) {
        return new Aspect<>(
                label, List.of(columns.split(", ")), field, (day, value) -> Optional.ofNullable(value), words);
    }

    Aspect<T, V> comparedBy(BiFunction<Day, V, Object> other) {
        return new Aspect<>(label, columns, field, other, words);
    }

    boolean differs(Day day, T item, Day otherDay, T other) {
        return !value.apply(day, field.apply(item)).equals(value.apply(otherDay, field.apply(other)));
    }

    String inWords(Day day, T item) {
        return words.apply(day, field.apply(item));
    }
}
