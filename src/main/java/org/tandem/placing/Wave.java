package org.tandem.placing;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import org.tandem.timing.AllowedStarts;

/** Pushes starts along the arcs of a {@link Network} until none is broken, as in Bellman-Ford with a queue. */
final class Wave {
    private final AllowedStarts[] allowed;
    private final List<List<Arc>> leaving;
    private final List<List<Arc>> entering;
    private final Deque<Integer> queue = new ArrayDeque<>();
    private final BitSet queued = new BitSet();
    private final BitSet reached = new BitSet();

    /** By node: how many pushes in a row, with no jump to a later window among them, led to its start. */
    private final int[] chain;

    private int reachedCount;

    Wave(AllowedStarts[] allowed, List<List<Arc>> leaving, List<List<Arc>> entering) {
        this.allowed = allowed;
        this.leaving = leaving;
        this.entering = entering;
        this.chain = new int[allowed.length];
    }

    void begin() {
        queue.clear();
        queued.clear();
        reached.clear();
        reachedCount = 0;
    }

    /** Notes that arcs of this node may be broken. */
    void from(int node) {
        if (!reached.get(node)) {
            reached.set(node);
            reachedCount++;
            chain[node] = 0;
        }
        if (!queued.get(node)) {
            queued.set(node);
            queue.add(node);
        }
    }

    Wave everywhere() {
        begin();
        for (int node = 0; node < allowed.length; node++) {
            from(node);
        }
        return this;
    }

    /**
     * Puts starts off. False if one runs out of windows, or if the arcs form a loop that would push for ever, which
     * shows as a chain of more pushes than there are nodes in the wave.
     */
    boolean later(long[] starts, IntConsumer beforeMove) {
        while (!queue.isEmpty()) {
            int node = next();
            for (Arc arc : leaving.get(node)) {
                long needed = starts[node] + arc.gap();
                if (needed > starts[arc.to()]) {
                    long start = allowed[arc.to()].firstFrom(needed);
                    from(arc.to());
                    chain[arc.to()] = start == needed ? chain[node] + 1 : 0;
                    if (start == AllowedStarts.TOO_LATE || chain[arc.to()] > reachedCount) {
                        return false;
                    }
                    beforeMove.accept(arc.to());
                    starts[arc.to()] = start;
                }
            }
        }
        return true;
    }

    /** Brings starts forward. There must be a solution that is nowhere later than they are. */
    void earlier(long[] starts) {
        while (!queue.isEmpty()) {
            int node = next();
            for (Arc arc : entering.get(node)) {
                long needed = starts[node] - arc.gap();
                if (needed < starts[arc.from()]) {
                    starts[arc.from()] = allowed[arc.from()].lastUpTo(needed);
                    from(arc.from());
                }
            }
        }
    }

    private int next() {
        int node = queue.remove();
        queued.clear(node);
        return node;
    }
}
