package org.tandem.placing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.tandem.day.Minutes;
import org.tandem.day.Window;
import org.tandem.timing.AllowedStarts;

/**
 * A temporal network (Dechter, Meiri and Pearl) whose nodes may have several windows, and whose changes can be undone.
 *
 * <p>The earlier of two solutions, node by node, is a solution too. So there is an earliest one if there is any, and
 * the network keeps it up to date, touching only the nodes that a change reaches. After a change that answers false,
 * the network means nothing until it is taken {@link #back}.
 */
final class Network {
    private final AllowedStarts[] allowed;
    private final List<List<Arc>> leaving = new ArrayList<>();
    private final List<List<Arc>> entering = new ArrayList<>();
    private final long[] earliest;
    private final List<Runnable> undoing = new ArrayList<>();
    private final Wave wave;

    Network(List<AllowedStarts> starts) {
        allowed = starts.toArray(AllowedStarts[]::new);
        earliest = starts.stream().mapToLong(AllowedStarts::first).toArray();
        for (int node = 0; node < allowed.length; node++) {
            leaving.add(new ArrayList<>());
            entering.add(new ArrayList<>());
        }
        wave = new Wave(allowed, leaving, entering);
    }

    int size() {
        return allowed.length;
    }

    AllowedStarts allowed(int node) {
        return allowed[node];
    }

    long earliest(int node) {
        return earliest[node];
    }

    /** The present state, to come {@link #back} to. */
    int mark() {
        return undoing.size();
    }

    void back(int mark) {
        while (undoing.size() > mark) {
            undoing.remove(undoing.size() - 1).run();
        }
    }

    /** Lets the owner's own bookkeeping go back with the network. */
    void onUndo(Runnable step) {
        undoing.add(step);
    }

    /** Gives a node other starts, and says whether there is still a solution. */
    boolean allow(int node, AllowedStarts starts) {
        AllowedStarts before = allowed[node];
        onUndo(() -> allowed[node] = before);
        allowed[node] = starts;
        return !starts.isEmpty() && settle(new ArrayList<>(List.of(node)), List.of());
    }

    /** Takes some arcs out and puts others in, and says whether there is still a solution. */
    boolean exchange(List<Arc> out, List<Arc> in) {
        relink(out, in);
        onUndo(() -> relink(in, out));
        List<Integer> freed = new ArrayList<>();
        out.forEach(arc -> noteIfHeldBy(arc, freed));
        return settle(freed, in);
    }

    private void relink(List<Arc> out, List<Arc> in) {
        for (Arc arc : out) {
            leaving.get(arc.from()).remove(arc);
            entering.get(arc.to()).remove(arc);
        }
        for (Arc arc : in) {
            leaving.get(arc.from()).add(arc);
            entering.get(arc.to()).add(arc);
        }
    }

    private void noteIfHeldBy(Arc arc, List<Integer> freed) {
        int node = arc.to();
        if (earliest[node] > allowed[node].first()
                && allowed[node].firstFrom(earliest[arc.from()] + arc.gap()) == earliest[node]
                && !freed.contains(node)) {
            freed.add(node);
        }
    }

    /** Lets the freed nodes, and all that they held up, fall back to their first start, and pushes from there. */
    private boolean settle(List<Integer> freed, List<Arc> added) {
        for (int i = 0; i < freed.size(); i++) {
            leaving.get(freed.get(i)).forEach(arc -> noteIfHeldBy(arc, freed));
        }
        wave.begin();
        for (int node : freed) {
            remember(node);
            earliest[node] = allowed[node].first();
            wave.from(node);
            entering.get(node).forEach(arc -> wave.from(arc.from()));
        }
        added.forEach(arc -> wave.from(arc.from()));
        return wave.later(earliest, this::remember);
    }

    private void remember(int node) {
        long before = earliest[node];
        onUndo(() -> earliest[node] = before);
    }

    /**
     * Every start that the node has in some solution. Starts in between can be missing, as when it must begin together
     * with a node that has two windows, so this sweeps from one window's close to the next.
     */
    List<Window> startsOf(int node) {
        List<Window> starts = new ArrayList<>();
        int mark = mark();
        long to;
        do {
            long from = earliest[node];
            to = from + leeway(node);
            int last = starts.size() - 1;
            boolean joins = last >= 0 && starts.get(last).latest() + 1 == from;
            starts.add(new Window(joins ? starts.remove(last).earliest() : from, to));
        } while (!Minutes.isNever(to) && allow(node, allowed[node].within(to + 1, Minutes.NEVER)));
        back(mark);
        return starts;
    }

    /** How far the node can be put off before it pushes some node out of its present window: Dijkstra over slack. */
    private long leeway(int node) {
        record Reach(int node, long slack) {}
        PriorityQueue<Reach> open = new PriorityQueue<>(Comparator.comparingLong(Reach::slack));
        BitSet seen = new BitSet();
        long leeway = Minutes.NEVER;
        for (Reach at = new Reach(node, 0); at != null && at.slack() < leeway; at = open.poll()) {
            if (!seen.get(at.node())) {
                seen.set(at.node());
                long start = earliest[at.node()];
                leeway = Math.min(leeway, at.slack() + allowed[at.node()].closeAfter(start) - start);
                for (Arc arc : leaving.get(at.node())) {
                    open.add(new Reach(arc.to(), at.slack() + earliest[arc.to()] - start - arc.gap()));
                }
            }
        }
        return leeway;
    }

    /** The solution near the wanted starts in which a node is earlier than wanted only if it is so in every one. */
    long[] yieldingLater(long[] wanted) {
        long[] starts = new long[size()];
        Arrays.setAll(starts, node -> allowed[node].last());
        wave.everywhere().earlier(starts);
        Arrays.setAll(starts, node -> Math.min(starts[node], nearestAllowed(node, wanted[node])));
        wave.everywhere().later(starts, node -> {});
        return starts;
    }

    /** The solution near the wanted starts in which a node is later than wanted only if it is so in every one. */
    long[] yieldingEarlier(long[] wanted) {
        long[] starts = new long[size()];
        Arrays.setAll(starts, node -> Math.max(earliest[node], nearestAllowed(node, wanted[node])));
        wave.everywhere().earlier(starts);
        return starts;
    }

    private long nearestAllowed(int node, long time) {
        long before = allowed[node].lastUpTo(time);
        long after = allowed[node].firstFrom(time);
        return time - before < after - time ? before : after;
    }
}
