package org.tandem.placing;

import java.util.ArrayList;
import java.util.List;
import org.tandem.day.Window;
import org.tandem.timing.AllowedStarts;

/** A set of times, as windows that lie apart and in order. */
record Times(List<Window> windows) {
    static final Times NONE = new Times(List.of());

    static Times between(long from, long to) {
        return from > to ? NONE : new Times(List.of(new Window(from, to)));
    }

    boolean isEmpty() {
        return windows.isEmpty();
    }

    Times and(Times other) {
        List<Window> shared = new ArrayList<>();
        for (Window mine : windows) {
            for (Window theirs : other.windows) {
                long from = Math.max(mine.earliest(), theirs.earliest());
                long to = Math.min(mine.latest(), theirs.latest());
                if (from <= to) {
                    shared.add(new Window(from, to));
                }
            }
        }
        return new Times(shared);
    }

    Times or(Times other) {
        return complement().and(other.complement()).complement();
    }

    Times without(Times other) {
        return and(other.complement());
    }

    private Times complement() {
        List<Window> gaps = new ArrayList<>();
        long from = AllowedStarts.TOO_EARLY;
        for (Window window : windows) {
            if (from < window.earliest()) {
                gaps.add(new Window(from, window.earliest() - 1));
            }
            from = window.latest() + 1;
        }
        if (from <= AllowedStarts.TOO_LATE) {
            gaps.add(new Window(from, AllowedStarts.TOO_LATE));
        }
        return new Times(gaps);
    }
}
