package org.tandem.travel;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.cursors.LongCursor;
import com.graphhopper.coll.GHLongLongBTree;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.triangulate.polygon.PolygonHoleJoiner;
import org.tandem.day.Position;

/** Turns ways and relations, which only refer to their parts, into points. An extract's border may cut any of them. */
final class OsmShapes {
    private static final long MISSING = Long.MIN_VALUE;
    private static final int TREE_WIDTH = 200;

    private final GHLongLongBTree nodes = new GHLongLongBTree(TREE_WIDTH, Long.BYTES, MISSING);
    private final LongHashSet wantedWays = new LongHashSet();
    private final Map<Long, List<Position>> memberWays = new HashMap<>();

    /** Announces a relation before its ways come by, so that only those need be kept. */
    void expect(ReaderRelation relation) {
        waysOf(relation).forEach(wantedWays::add);
    }

    void remember(ReaderNode node) {
        nodes.put(node.getId(), PackedFile.pack(new Position(node.getLat(), node.getLon())));
    }

    void remember(ReaderWay way) {
        if (wantedWays.contains(way.getId())) {
            memberWays.put(way.getId(), points(way));
        }
    }

    /** The points of the way that are on the map. */
    List<Position> points(ReaderWay way) {
        return stretches(way).stream().flatMap(List::stream).toList();
    }

    /** The unbroken stretches of a way that may leave the map and come back. */
    List<List<Position>> stretches(ReaderWay way) {
        List<List<Position>> stretches = new ArrayList<>();
        List<Position> stretch = new ArrayList<>();
        for (LongCursor id : way.getNodes()) {
            long packed = nodes.get(id.value);
            if (packed == MISSING) {
                stretch = new ArrayList<>();
            } else {
                if (stretch.isEmpty()) {
                    stretches.add(stretch);
                }
                stretch.add(PackedFile.unpack(packed));
            }
        }
        return stretches;
    }

    static boolean isClosed(ReaderWay way) {
        LongArrayList ids = way.getNodes();
        return ids.size() > 3 && ids.get(0) == ids.get(ids.size() - 1);
    }

    /** The closed outlines of a multipolygon. Each hole is joined to its outline by a seam of no width. */
    List<List<Position>> outlines(ReaderRelation relation) {
        Polygonizer polygonizer = new Polygonizer(true);
        for (long id : waysOf(relation)) {
            List<Position> points = memberWays.getOrDefault(id, List.of());
            if (points.size() > 1) {
                polygonizer.add(Plane.line(Plane.coordinates(points)));
            }
        }
        try {
            Geometry polygons = polygonizer.getGeometry();
            List<List<Position>> outlines = new ArrayList<>();
            for (int i = 0; i < polygons.getNumGeometries(); i++) {
                outlines.add(Plane.positions(PolygonHoleJoiner.join((Polygon) polygons.getGeometryN(i))));
            }
            return outlines;
        } catch (RuntimeException tangled) {
            // Anyone can edit OpenStreetMap, and one lake that crosses itself must not cost a whole map.
            return List.of();
        }
    }

    private static List<Long> waysOf(ReaderRelation relation) {
        return relation.getMembers().stream()
                .filter(member -> member.getType() == ReaderElement.Type.WAY)
                .map(ReaderRelation.Member::getRef)
                .toList();
    }
}
