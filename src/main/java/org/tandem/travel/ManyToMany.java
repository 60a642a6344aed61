package org.tandem.travel;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.index.Snap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tandem.travel.Anchor.OnEdge;
import org.tandem.travel.Anchor.Reach;

/**
 * The quickest times between all pairs of n points, from 2n searches instead of n² (Knopp, Sanders, Schultes, Schulz
 * and Wagner 2007).
 *
 * <p>In a contraction hierarchy every quickest route climbs to one summit and then descends. A backward search from
 * each target leaves its time in a bucket at each possible summit, and a forward search from a source reads the
 * buckets that it meets. Only a route that stays inside one edge has no summit.
 */
final class ManyToMany {
    private final List<Anchor> anchors;
    private final UpwardSearch forward;
    private final Map<Integer, Bucket> buckets = new HashMap<>();

    ManyToMany(RoutingCHGraph graph, List<Snap> points) {
        anchors = points.stream()
                .map(point -> Anchor.of(point, graph.getWeighting()))
                .toList();
        forward = UpwardSearch.forward(graph);
        UpwardSearch backward = UpwardSearch.backward(graph);
        for (int target = 0; target < anchors.size(); target++) {
            for (Reach summit : backward.summits(anchors.get(target))) {
                buckets.computeIfAbsent(summit.node(), node -> new Bucket()).add(target, summit.seconds());
            }
        }
    }

    /** One row of the matrix, infinite where there is no way. */
    double[] secondsFrom(int source) {
        double[] row = new double[anchors.size()];
        Arrays.fill(row, Double.POSITIVE_INFINITY);
        for (Reach summit : forward.summits(anchors.get(source))) {
            Bucket bucket = buckets.get(summit.node());
            if (bucket != null) {
                bucket.improve(row, summit.seconds());
            }
        }
        if (anchors.get(source) instanceof OnEdge from) {
            improveWithinEdge(row, from);
        }
        return row;
    }

    private void improveWithinEdge(double[] row, OnEdge from) {
        for (int target = 0; target < row.length; target++) {
            if (anchors.get(target) instanceof OnEdge to && to.edge() == from.edge()) {
                row[target] = Math.min(row[target], from.seconds(from.along(), to.along()));
            }
        }
    }

    /** The targets below one junction, and the seconds down to each. */
    private static final class Bucket {
        private final IntArrayList targets = new IntArrayList();
        private final DoubleArrayList descents = new DoubleArrayList();

        void add(int target, double descent) {
            targets.add(target);
            descents.add(descent);
        }

        void improve(double[] row, double climb) {
            for (int i = 0; i < targets.size(); i++) {
                double seconds = climb + descents.get(i);
                if (seconds < row[targets.get(i)]) {
                    row[targets.get(i)] = seconds;
                }
            }
        }
    }
}
