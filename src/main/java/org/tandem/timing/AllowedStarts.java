package org.tandem.timing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tandem.day.Minutes;
import org.tandem.day.Objective;
import org.tandem.day.Pin;
import org.tandem.day.Visit;
import org.tandem.day.Window;

/** The times at which a visit may start, as windows that lie apart and in order. There may be none. */
public final class AllowedStarts {
    /** The answer of {@link #firstFrom} when every window has closed. */
    public static final long TOO_LATE = Long.MAX_VALUE / 4;

    /** The answer of {@link #lastUpTo} when no window has opened. */
    public static final long TOO_EARLY = -TOO_LATE;

    /** Opening, closing, opening, closing and so on. */
    private final long[] edges;

    private AllowedStarts(List<Window> windows) {
        edges = new long[2 * windows.size()];
        for (int i = 0; i < windows.size(); i++) {
            edges[2 * i] = windows.get(i).earliest();
            edges[2 * i + 1] = windows.get(i).latest();
        }
    }

    /** The visit's windows, open-ended where lateness is allowed, and cut down to its pinned start if it has one. */
    public static AllowedStarts of(Visit visit, Objective objective) {
        List<Window> windows = new ArrayList<>(visit.windows());
        if (objective.allowsLateness()) {
            windows.add(new Window(visit.due(), Minutes.NEVER));
        }
        AllowedStarts starts = new AllowedStarts(merge(windows));
        Long pinned = visit.pin().start();
        return pinned == null ? starts : starts.within(pinned, pinned);
    }

    /** The visit with its pinned start and its last window put off as far as it takes to start at the time or later. */
    public static Visit startableFrom(Visit visit, Objective objective, long time) {
        List<Window> windows = new ArrayList<>(visit.windows());
        if (!objective.allowsLateness() && windows.stream().allMatch(window -> window.latest() < time)) {
            windows.add(new Window(windows.remove(windows.size() - 1).earliest(), time));
        }
        Visit open = visit.withWindows(windows);
        Long pinned = visit.pin().start();
        if (pinned == null || pinned >= time) {
            return open;
        }
        return open.withPin(new Pin(
                visit.pin().workers(), of(open.withPin(Pin.NONE), objective).firstFrom(time)));
    }

    /** Every time of one window. */
    public static AllowedStarts of(Window window) {
        return new AllowedStarts(List.of(window));
    }

    private static List<Window> merge(List<Window> windows) {
        windows.sort(Comparator.comparingLong(Window::earliest));
        List<Window> apart = new ArrayList<>();
        Window open = windows.get(0);
        for (Window next : windows) {
            if (next.earliest() > open.latest()) {
                apart.add(open);
                open = next;
            } else {
                open = new Window(open.earliest(), Math.max(open.latest(), next.latest()));
            }
        }
        apart.add(open);
        return apart;
    }

    /** Those of these starts that lie between the two times, both included. */
    public AllowedStarts within(long earliest, long latest) {
        List<Window> kept = new ArrayList<>();
        for (Window window : windows()) {
            long from = Math.max(earliest, window.earliest());
            long to = Math.min(latest, window.latest());
            if (from <= to) {
                kept.add(new Window(from, to));
            }
        }
        return new AllowedStarts(kept);
    }

    public List<Window> windows() {
        List<Window> windows = new ArrayList<>();
        for (int i = 0; i < edges.length; i += 2) {
            windows.add(new Window(edges[i], edges[i + 1]));
        }
        return windows;
    }

    public boolean isEmpty() {
        return edges.length == 0;
    }

    public long first() {
        return isEmpty() ? TOO_LATE : edges[0];
    }

    public long last() {
        return isEmpty() ? TOO_EARLY : edges[edges.length - 1];
    }

    /** The first allowed start at or after the time, or {@link #TOO_LATE}. */
    public long firstFrom(long time) {
        for (int i = 0; i < edges.length; i += 2) {
            if (time <= edges[i + 1]) {
                return Math.max(time, edges[i]);
            }
        }
        return TOO_LATE;
    }

    /** When the window that holds this allowed start closes. */
    public long closeAfter(long start) {
        int close = 1;
        while (edges[close] < start) {
            close += 2;
        }
        return edges[close];
    }

    /** The last allowed start at or before the time, or {@link #TOO_EARLY}. */
    public long lastUpTo(long time) {
        for (int i = edges.length - 2; i >= 0; i -= 2) {
            if (time >= edges[i]) {
                return Math.min(time, edges[i + 1]);
            }
        }
        return TOO_EARLY;
    }
}
