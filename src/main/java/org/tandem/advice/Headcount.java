package org.tandem.advice;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A number that goes up and down over the day. */
final class Headcount {
    /** From each time until the next. */
    private final NavigableMap<Long, Integer> levels = new TreeMap<>();

    void add(long from, long to, int heads) {
        if (from < to && heads != 0) {
            levels.put(to, at(to));
            levels.put(from, at(from));
            levels.subMap(from, to).replaceAll((time, level) -> level + heads);
        }
    }

    int at(long time) {
        Map.Entry<Long, Integer> level = levels.floorEntry(time);
        return level == null ? 0 : level.getValue();
    }

    /** The times at which it changes, in order. */
    List<Long> changes() {
        return levels.keySet().stream().filter(time -> at(time) != at(time - 1)).toList();
    }

    int peak() {
        return levels.values().stream().reduce(0, Math::max);
    }
}
