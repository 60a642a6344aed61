package org.tandem.travel;

import static com.graphhopper.util.DistancePlaneProjection.DIST_PLANE;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.GHPoint;
import java.util.List;

/** Where a place is tied to the graph: nowhere, at a junction, or part of the way along an edge. */
sealed interface Anchor {

    /** The junctions that a route from here can reach first. */
    List<Reach> exits();

    /** The junctions that a route to here can pass last. */
    List<Reach> entries();

    /** A junction and the seconds between it and an anchor, which are infinite against a one-way street. */
    record Reach(int node, double seconds) {}

    static Anchor of(Snap snap, Weighting weighting) {
        if (!snap.isValid()) {
            return new Adrift();
        }
        if (snap.getSnappedPosition() == Snap.Position.TOWER) {
            return new AtJunction(snap.getClosestNode());
        }
        EdgeIteratorState edge = snap.getClosestEdge();
        PointList shape = edge.fetchWayGeometry(FetchMode.ALL);
        GHPoint corner = shape.get(snap.getWayIndex());
        GHPoint point = snap.getSnappedPoint();
        double along = DIST_PLANE.calcDistance(shape.shallowCopy(0, snap.getWayIndex() + 1, false))
                + DIST_PLANE.calcDist(corner.lat, corner.lon, point.lat, point.lon);
        return new OnEdge(
                edge.getEdge(),
                edge.getBaseNode(),
                edge.getAdjNode(),
                along,
                DIST_PLANE.calcDistance(shape),
                weighting.calcEdgeWeight(edge, false) / edge.getDistance(),
                weighting.calcEdgeWeight(edge, true) / edge.getDistance());
    }

    /** Out of range of every road. */
    record Adrift() implements Anchor {
        @Override
        public List<Reach> exits() {
            return List.of();
        }

        @Override
        public List<Reach> entries() {
            return List.of();
        }
    }

    /** Exactly at a junction, and so free of the direction of any one edge. */
    record AtJunction(int node) implements Anchor {
        @Override
        public List<Reach> exits() {
            return List.of(new Reach(node, 0));
        }

        @Override
        public List<Reach> entries() {
            return exits();
        }
    }

    /**
     * Between two junctions. The location index hands out every edge in its stored direction, so two anchors on one
     * edge measure from the same end.
     *
     * @param along metres from the base
     * @param paceForward seconds for each metre from the base towards the tip
     */
    record OnEdge(int edge, int base, int tip, double along, double length, double paceForward, double paceBack)
            implements Anchor {

        @Override
        public List<Reach> exits() {
            return List.of(new Reach(base, seconds(along, 0)), new Reach(tip, seconds(along, length)));
        }

        @Override
        public List<Reach> entries() {
            return List.of(new Reach(base, seconds(0, along)), new Reach(tip, seconds(length, along)));
        }

        /** The seconds between two points of this edge, without leaving it. */
        double seconds(double from, double to) {
            if (from == to) {
                return 0;
            }
            return from < to ? (to - from) * paceForward : (from - to) * paceBack;
        }
    }
}
