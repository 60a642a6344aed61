package org.tandem.dispatch;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Position;
import org.tandem.travel.Address;
import org.tandem.travel.LocatedDay;
import org.tandem.travel.RoadAtlas;
import org.tandem.travel.RoadMap;

/** The server's road maps. */
@Singleton
final class Roads {
    private static final Logger LOG = Logger.getLogger(Roads.class);

    private final RoadAtlas atlas;

    Roads(@ConfigProperty(name = "tandem.maps") Path maps, @ConfigProperty(name = "tandem.data") Path data) {
        atlas = RoadAtlas.ofFolder(maps, data.resolve("cache"));
    }

    LocatedDay locate(Day day) {
        return atlas.locate(day);
    }

    /** The map to draw a located day on. The day needs nothing else from it, so it opens even if the map is broken. */
    @Nullable
    RoadMap mapOf(Day located) {
        try {
            return atlas.locate(located).map();
        } catch (RuntimeException e) {
            LOG.warn("A day is shown without its road map", e);
            return null;
        }
    }

    List<Address> find(String address, List<Position> around) {
        return atlas.find(address, around);
    }

    Optional<RoadMap> mapAround(List<Position> positions) {
        return atlas.mapAround(positions);
    }

    @PreDestroy
    void close() {
        atlas.close();
    }
}
