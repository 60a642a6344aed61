package org.tandem.travel;

import static com.graphhopper.json.Statement.If;
import static com.graphhopper.json.Statement.Op.LIMIT;
import static com.graphhopper.json.Statement.Op.MULTIPLY;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.util.Constants;
import com.graphhopper.util.CustomModel;
import java.nio.file.Path;
import java.util.List;
import org.tandem.day.Worker;

/**
 * Where each mode may go, and how fast.
 *
 * <p>A profile may close a road or slow it down, but never merely dislike it: with no priorities and no cost for
 * distance, a route's weight is its time in seconds. {@link ManyToMany} relies on that.
 */
final class RoadProfiles {
    private static final String ENCODED_VALUES = "car_access, car_average_speed, bike_access, bike_average_speed, "
            + "foot_access, foot_average_speed, roundabout, hike_rating, mtb_rating, " + ApronAccess.KEY;

    /** A network of fewer road sections than this, cut off from the largest one, is an island that nobody uses. */
    private static final int SMALLEST_NETWORK = 200;

    private RoadProfiles() {}

    static GraphHopper newHopper(Path folder) {
        GraphHopper hopper = new GraphHopper()
                .setGraphHopperLocation(folder.toString())
                .setEncodedValuesString(ENCODED_VALUES)
                .setMinNetworkSize(SMALLEST_NETWORK)
                .setProfiles(profiles());
        // Sorting fails on a junction without edges, which a way cut at the extract's border leaves behind.
        hopper.setSortGraph(false);
        hopper.setImportRegistry(ApronAccess.registry());
        hopper.getReaderConfig().setParseWayNames(false);
        hopper.getCHPreparationHandler()
                .setCHProfiles(Worker.ROAD_MODES.stream().map(CHProfile::new).toList());
        return hopper;
    }

    /** Changes whenever the same map would give another graph. */
    static String fingerprint() {
        return Digest.of(Constants.VERSION, ENCODED_VALUES, SMALLEST_NETWORK, profiles());
    }

    private static List<Profile> profiles() {
        return List.of(
                new Profile(Worker.CAR).setCustomModel(car()),
                new Profile(Worker.BIKE).setCustomModel(bike()),
                new Profile(Worker.FOOT).setCustomModel(foot()),
                new Profile(Worker.APRON).setCustomModel(apron()));
    }

    private static CustomModel car() {
        return quickest("car_average_speed", "!car_access");
    }

    /** A cyclist may push the bike against a one-way street. */
    private static CustomModel bike() {
        String closed = "mtb_rating > 2 || hike_rating > 1 || (!bike_access && (!backward_bike_access || roundabout))";
        return quickest("bike_average_speed", closed).addToSpeed(If("!bike_access", LIMIT, "5"));
    }

    private static CustomModel foot() {
        return quickest("foot_average_speed", "!foot_access || hike_rating > 1");
    }

    /** Tugs and belt loaders are slow on any road. */
    private static CustomModel apron() {
        return quickest("car_average_speed", "!" + ApronAccess.KEY).addToSpeed(If("true", LIMIT, "25"));
    }

    private static CustomModel quickest(String speed, String closed) {
        return new CustomModel()
                .setDistanceInfluence(0.0)
                .addToSpeed(If("true", LIMIT, speed))
                .addToPriority(If(closed, MULTIPLY, "0"));
    }
}
