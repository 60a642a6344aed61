package org.tandem.travel;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ch.CHRoutingAlgorithmFactory;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.SnapPreventionEdgeFilter;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.PMap;
import com.graphhopper.util.Parameters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tandem.day.Position;

/**
 * The roads of one map as GraphHopper holds them, with a contraction hierarchy for each mode. It lives wholly on the
 * heap and holds no file open, so it needs no closing and outlives its cache folder.
 */
final class RoadGraph {
    /** Nobody's front door opens onto these. */
    private static final List<String> NO_STOPPING = List.of("motorway", "tunnel", "ferry");

    /** Rings of index tiles to search: several kilometres, so that even a hopeless place is told its distance. */
    private static final int SNAP_RINGS = 32;

    private final GraphHopper hopper;

    private RoadGraph(GraphHopper hopper) {
        this.hopper = hopper;
    }

    static void importInto(Path folder, Path map) {
        RoadProfiles.newHopper(folder).setOSMFile(map.toString()).importAndClose();
    }

    static RoadGraph load(Path folder) throws IOException {
        GraphHopper hopper = RoadProfiles.newHopper(folder).setAllowWrites(false);
        if (!hopper.load()) {
            throw new IOException("The graph in " + folder + " is incomplete");
        }
        ((LocationIndexTree) hopper.getLocationIndex()).setMaxRegionSearch(SNAP_RINGS);
        return new RoadGraph(hopper);
    }

    RoutingCHGraph hierarchy(String mode) {
        return Objects.requireNonNull(hopper.getCHGraphs().get(mode), mode);
    }

    /** The nearest point where the mode can stop, islands aside. It is not valid when there is none in range. */
    Snap snap(String mode, Position position) {
        EncodingManager values = hopper.getEncodingManager();
        EdgeFilter usable = new DefaultSnapFilter(
                hierarchy(mode).getWeighting(), values.getBooleanEncodedValue(Subnetwork.key(mode)));
        EdgeFilter stoppable = new SnapPreventionEdgeFilter(
                usable,
                values.getEnumEncodedValue(RoadClass.KEY, RoadClass.class),
                values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class),
                NO_STOPPING);
        return hopper.getLocationIndex().findClosest(position.lat(), position.lon(), stoppable);
    }

    /** The course of the quickest route, or nothing when there is none. It uses the snaps up. */
    List<Position> course(String mode, Snap from, Snap to) {
        QueryGraph withEnds = QueryGraph.create(hopper.getBaseGraph(), from, to);
        var route = new CHRoutingAlgorithmFactory(hierarchy(mode), withEnds)
                .createAlgo(new PMap())
                .calcPath(from.getClosestNode(), to.getClosestNode());
        List<Position> course = new ArrayList<>();
        if (route.isFound()) {
            route.calcPoints().forEach(point -> course.add(new Position(point.lat, point.lon)));
        }
        return course;
    }

    /** What GraphHopper's own router makes of one pair: the yardstick for the matrix. Infinite when there is no way. */
    double singleRouteSeconds(String mode, Position from, Position to) {
        GHRequest request = new GHRequest(from.lat(), from.lon(), to.lat(), to.lon())
                .setProfile(mode)
                .setSnapPreventions(NO_STOPPING)
                .putHint(Parameters.Routing.INSTRUCTIONS, false)
                .putHint(Parameters.Routing.CALC_POINTS, false);
        GHResponse response = hopper.route(request);
        return response.hasErrors()
                ? Double.POSITIVE_INFINITY
                : response.getBest().getTime() / 1000.0;
    }
}
