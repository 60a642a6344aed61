package org.tandem.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Catalog;
import org.tandem.day.Day;

/** A filled-in form. It reads only what differs from what was shown, so all else keeps its stored value exactly. */
final class Filling {
    private final Entries shown;
    private final Entries typed;
    private final Set<Field<?>> changed;
    private final Typed form;

    Filling(Form of, Day day, Entries typed) {
        this.shown = of.isNew() ? Entries.NONE : of.entries(day).orElseThrow();
        this.typed = typed;
        this.changed = typed.differingFrom(shown).fields();
        this.form = Typed.form(day.clock());
    }

    Typed at(Field<?> field) {
        return form.at(field);
    }

    boolean changed(Field<?> field) {
        return changed.contains(field);
    }

    /** The stored value also stands in for a mistaken entry, so that the rest can still be read. */
    <E, V> V value(Field<E> field, V stored, BiFunction<Typed, E, Optional<V>> read) {
        return changed(field) ? read.apply(at(field), typed.get(field)).orElse(stored) : stored;
    }

    /** Null for a blank entry. */
    @Nullable
    String text(Field<String> field, @Nullable String stored) {
        String text = typed.get(field).strip();
        if (!changed(field)) {
            return stored;
        }
        return text.isEmpty() ? null : text;
    }

    /** The chosen words, with those that were there before in their old order. */
    List<String> words(Field<Set<String>> field, List<String> stored) {
        Set<String> chosen = typed.get(field);
        if (!changed(field)) {
            return stored;
        }
        return Stream.concat(
                        stored.stream().filter(chosen::contains),
                        chosen.stream().sorted())
                .distinct()
                .toList();
    }

    /** A row that was shown keeps its value wherever it now stands. The stored values are in the order shown. */
    <R, V> List<V> rows(Field<List<R>> field, List<V> stored, BiFunction<Typed, R, Optional<V>> read) {
        List<R> before = shown.isEmpty() ? List.of() : shown.get(field);
        List<R> rows = typed.get(field);
        List<V> values = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            int was =
                    row < before.size() && before.get(row).equals(rows.get(row)) ? row : before.indexOf(rows.get(row));
            if (was >= 0) {
                values.add(stored.get(was));
            } else {
                read.apply(at(field).at(Integer.toString(row)), rows.get(row)).ifPresent(values::add);
            }
        }
        return values;
    }

    /** The typed id, or else one made from the name. */
    String newId(Field<String> field, Catalog<?> taken, String name) {
        String id = typed.get(field).strip();
        at(field).holds(!taken.has(id), "This is in use already.");
        return id.isEmpty() ? Names.freshId(taken, name) : id;
    }

    /** The chosen workers, who must all still be on the day. */
    List<String> workers(Field<Set<String>> field, List<String> stored, Day day) {
        List<String> workers = words(field, stored);
        workers.forEach(id -> at(field).holds(day.workers().has(id), id + " is no longer on this day."));
        return workers;
    }

    boolean isSound() {
        return form.isSound();
    }

    void refuseIfWrong() {
        form.refuseIfWrong();
    }
}
