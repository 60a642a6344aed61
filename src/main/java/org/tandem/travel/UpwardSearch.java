package org.tandem.travel;

import com.carrotsearch.hppc.IntDoubleHashMap;
import com.graphhopper.storage.RoutingCHEdgeExplorer;
import com.graphhopper.storage.RoutingCHEdgeIterator;
import com.graphhopper.storage.RoutingCHGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.tandem.travel.Anchor.Reach;

/**
 * One half of a contraction hierarchy query, run to exhaustion: Dijkstra's algorithm along the edges that lead to
 * more important junctions, with stall-on-demand (Geisberger, Sanders, Schultes and Delling 2008). For one thread.
 */
final class UpwardSearch {
    /** Shortcuts are stored to the millisecond, so a smaller lead may be mere rounding and must not stall a node. */
    private static final double ROUNDING_SECONDS = 0.01;

    private final RoutingCHGraph graph;
    private final boolean backward;
    private final RoutingCHEdgeExplorer onward;
    private final RoutingCHEdgeExplorer opposed;
    private final IntDoubleHashMap best = new IntDoubleHashMap();
    private final PriorityQueue<Reach> queue = new PriorityQueue<>(Comparator.comparingDouble(Reach::seconds));

    private UpwardSearch(RoutingCHGraph graph, boolean backward) {
        this.graph = graph;
        this.backward = backward;
        this.onward = backward ? graph.createInEdgeExplorer() : graph.createOutEdgeExplorer();
        this.opposed = backward ? graph.createOutEdgeExplorer() : graph.createInEdgeExplorer();
    }

    static UpwardSearch forward(RoutingCHGraph graph) {
        return new UpwardSearch(graph, false);
    }

    static UpwardSearch backward(RoutingCHGraph graph) {
        return new UpwardSearch(graph, true);
    }

    /** Every junction that may be the summit of a quickest route from (or, backward, to) the anchor. */
    List<Reach> summits(Anchor anchor) {
        best.clear();
        for (Reach start : backward ? anchor.entries() : anchor.exits()) {
            offer(start.node(), start.seconds());
        }
        List<Reach> summits = new ArrayList<>();
        while (!queue.isEmpty()) {
            Reach reach = queue.remove();
            boolean outdated = reach.seconds() > secondsTo(reach.node());
            if (!outdated && !isStalled(reach)) {
                summits.add(reach);
                climbFrom(reach);
            }
        }
        return summits;
    }

    /** A junction that is reached sooner by coming down from another lies on no quickest upward route. */
    private boolean isStalled(Reach reach) {
        RoutingCHEdgeIterator edge = opposed.setBaseNode(reach.node());
        while (edge.next()) {
            if (secondsTo(edge.getAdjNode()) + edge.getWeight(!backward) < reach.seconds() - ROUNDING_SECONDS) {
                return true;
            }
        }
        return false;
    }

    private void climbFrom(Reach reach) {
        int level = graph.getLevel(reach.node());
        RoutingCHEdgeIterator edge = onward.setBaseNode(reach.node());
        while (edge.next()) {
            if (graph.getLevel(edge.getAdjNode()) >= level) {
                offer(edge.getAdjNode(), reach.seconds() + edge.getWeight(backward));
            }
        }
    }

    private void offer(int node, double seconds) {
        if (seconds < secondsTo(node)) {
            best.put(node, seconds);
            queue.add(new Reach(node, seconds));
        }
    }

    private double secondsTo(int node) {
        return best.getOrDefault(node, Double.POSITIVE_INFINITY);
    }
}
