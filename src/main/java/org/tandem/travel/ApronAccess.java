package org.tandem.travel;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.DefaultImportRegistry;
import com.graphhopper.routing.ev.ImportRegistry;
import com.graphhopper.routing.ev.ImportUnit;
import com.graphhopper.routing.ev.VehicleAccess;
import com.graphhopper.routing.util.parsers.TagParser;
import java.util.Set;
import org.tandem.day.Worker;

/**
 * Where a ground handler's vehicle may go: on any road for cars, whoever it is closed to, and through any gate. It
 * keeps to one-way streets, and off runways and taxiways, which are no highways.
 */
final class ApronAccess {
    static final String KEY = VehicleAccess.key(Worker.APRON);

    private static final Set<String> ROADS = Set.of(
            "service", "unclassified", "residential", "living_street", "road", "tertiary", "secondary", "primary");

    private ApronAccess() {}

    /** GraphHopper's own values, and this one. */
    static ImportRegistry registry() {
        ImportRegistry usual = new DefaultImportRegistry();
        ImportUnit own = ImportUnit.create(
                KEY,
                options -> VehicleAccess.create(Worker.APRON),
                (values, options) -> parser(values.getBooleanEncodedValue(KEY)));
        return name -> name.equals(KEY) ? own : usual.createImportUnit(name);
    }

    private static TagParser parser(BooleanEncodedValue access) {
        return (edge, edges, way, relations) -> {
            if (ROADS.contains(way.getTag("highway", "").replace("_link", ""))) {
                boolean forwardOnly = way.hasTag("oneway", "yes", "true", "1") || way.hasTag("junction", "roundabout");
                access.setBool(/* reverse= */ false, edge, edges, !way.hasTag("oneway", "-1"));
                access.setBool(/* reverse= */ true, edge, edges, !forwardOnly);
            }
        };
    }
}
