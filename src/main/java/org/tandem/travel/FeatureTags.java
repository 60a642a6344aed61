package org.tandem.travel;

import com.graphhopper.reader.ReaderElement;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what an OpenStreetMap element is from its tags. */
final class FeatureTags {
    private static final Set<String> GREEN_LAND =
            Set.of("forest", "grass", "meadow", "cemetery", "allotments", "orchard", "vineyard", "village_green");
    private static final Set<String> GREEN_LEISURE = Set.of("park", "garden", "pitch", "golf_course", "playground");
    private static final Set<String> GREEN_NATURE = Set.of("wood", "scrub", "heath", "grassland", "wetland");
    private static final Set<String> RAILS = Set.of("rail", "light_rail", "narrow_gauge", "tram");
    private static final Set<String> STREAMS = Set.of("river", "stream", "canal");

    private FeatureTags() {}

    /** Null for what a backdrop leaves out. */
    static @Nullable FeatureKind kindOf(ReaderElement element) {
        if (element.hasTag("highway")) {
            return element.hasTag("area", "yes") ? null : roadKind(element.getTag("highway", ""));
        }
        if (element.hasTag("tunnel", "yes", "culvert") || element.hasTag("location", "underground")) {
            return null;
        }
        FeatureKind airside = airsideKind(element);
        if (airside != null) {
            return airside;
        }
        if (element.hasTag("building") && !element.hasTag("building", "no")) {
            return FeatureKind.BUILDING;
        }
        if (element.hasTag("railway", RAILS)) {
            return FeatureKind.RAILWAY;
        }
        if (element.hasTag("natural", "water")
                || element.hasTag("waterway", "riverbank")
                || element.hasTag("landuse", "reservoir", "basin")) {
            return FeatureKind.WATER;
        }
        if (element.hasTag("waterway", STREAMS) || element.hasTag("natural", "coastline")) {
            return FeatureKind.WATERWAY;
        }
        boolean green = element.hasTag("landuse", GREEN_LAND)
                || element.hasTag("leisure", GREEN_LEISURE)
                || element.hasTag("natural", GREEN_NATURE);
        return green ? FeatureKind.GREEN : null;
    }

    private static @Nullable FeatureKind airsideKind(ReaderElement element) {
        boolean area = element.hasTag("area", "yes");
        return switch (element.getTag("aeroway", "")) {
            case "runway" -> area ? FeatureKind.APRON : FeatureKind.RUNWAY;
            case "taxiway", "taxilane" -> area ? FeatureKind.APRON : FeatureKind.TAXIWAY;
            case "apron" -> FeatureKind.APRON;
            case "terminal" -> FeatureKind.TERMINAL;
            case "parking_position" -> FeatureKind.STAND;
            default -> null;
        };
    }

    private static @Nullable FeatureKind roadKind(String highway) {
        return switch (highway.replace("_link", "")) {
            case "motorway", "trunk", "primary", "secondary", "tertiary" -> FeatureKind.MAJOR_ROAD;
            case "residential", "unclassified", "living_street", "road" -> FeatureKind.MINOR_ROAD;
            case "service", "track", "pedestrian" -> FeatureKind.SERVICE_ROAD;
            case "path", "footway", "cycleway", "bridleway", "steps" -> FeatureKind.PATH;
            default -> null;
        };
    }
}
