package org.tandem.editing;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What stands in a form's fields. Immutable. */
public final class Entries {
    public static final Entries NONE = new Entries(Map.of());

    private final Map<Field<?>, Object> byField;

    private Entries(Map<Field<?>, Object> byField) {
        this.byField = byField;
    }

    @SuppressWarnings("unchecked") // An entry only gets in beside a field of its type.
    public <E> E get(Field<E> field) {
        return (E) Objects.requireNonNull(byField.get(field), field.name());
    }

    public <E> Entries with(Field<E> field, E entry) {
        return with(new Entries(Map.of(field, entry)));
    }

    /** These entries, with the others in the place of those for the same field. */
    public Entries with(Entries others) {
        Map<Field<?>, Object> all = new LinkedHashMap<>(byField);
        all.putAll(others.byField);
        return new Entries(all);
    }

    /** Those of these entries that the others do not have. */
    public Entries differingFrom(Entries others) {
        Map<Field<?>, Object> differing = new LinkedHashMap<>(byField);
        differing.entrySet().removeAll(others.byField.entrySet());
        return new Entries(differing);
    }

    public Entries only(Collection<Field<?>> fields) {
        Map<Field<?>, Object> kept = new LinkedHashMap<>(byField);
        kept.keySet().retainAll(fields);
        return new Entries(kept);
    }

    public Set<Field<?>> fields() {
        return Collections.unmodifiableSet(byField.keySet());
    }

    public boolean isEmpty() {
        return byField.isEmpty();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Entries that && byField.equals(that.byField);
    }

    @Override
    public int hashCode() {
        return byField.hashCode();
    }
}
