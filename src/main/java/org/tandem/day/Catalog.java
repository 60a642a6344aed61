package org.tandem.day;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;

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

    @Override
    public T get(int position) {
        return items.get(position);
    }

    @Override
    public int size() {
        return items.size();
    }
}
