package org.tandem.day;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;

/** An immutable list whose items can also be found by id, in constant time. */
public final class Catalog<T extends Identified> extends AbstractList<T> implements RandomAccess {
    private final List<T> items;
    private final Map<String, Integer> positions = new HashMap<>();

    private Catalog(List<T> items) {
        this.items = List.copyOf(items);
        for (T item : this.items) {
            if (positions.putIfAbsent(item.id(), positions.size()) != null) {
                throw new IllegalArgumentException("The id \"" + item.id() + "\" is used twice");
            }
        }
    }

    public static <T extends Identified> Catalog<T> of(List<T> items) {
        return new Catalog<>(items);
    }

    public boolean has(String id) {
        return positions.containsKey(id);
    }

    public T byId(String id) {
        return items.get(positionOf(id));
    }

    public int positionOf(String id) {
        Integer position = positions.get(id);
        if (position == null) {
            throw new IllegalArgumentException("Nothing has the id \"" + id + "\"");
        }
        return position;
    }

    /** With the item in the place of the one that has its id, or else at the end. */
    public Catalog<T> with(T item) {
        List<T> changed = new ArrayList<>(items);
        if (has(item.id())) {
            changed.set(positionOf(item.id()), item);
        } else {
            changed.add(item);
        }
        return of(changed);
    }

    public Catalog<T> without(String id) {
        return of(items.stream().filter(item -> !item.id().equals(id)).toList());
    }

    /** With the change made to every item. */
    public Catalog<T> changed(UnaryOperator<T> change) {
        return of(items.stream().map(change).toList());
    }

    @Override
    public T get(int position) {
        return items.get(position);
    }

    @Override
    public int size() {
        return items.size();
    }
}
