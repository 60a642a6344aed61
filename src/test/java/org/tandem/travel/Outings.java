package org.tandem.travel;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tandem.day.BadInputException;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Kind;
import org.tandem.day.Minutes;
import org.tandem.day.Mistake;
import org.tandem.day.Objective;
import org.tandem.day.Pin;
import org.tandem.day.Place;
import org.tandem.day.Plan;
import org.tandem.day.Position;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.planner.Observer;
import org.tandem.planner.Planner;
import org.tandem.planner.Settings;

/** Days with one visit at each place, and one worker for each mode, who starts and ends at the first place. */
final class Outings {
    private Outings() {}

    /** Each place is a {@link Position} or an address; they are called p0, p1 and so on. */
    static Day by(List<String> modes, Object... where) {
        List<Place> places = new ArrayList<>();
        for (Object place : where) {
            String id = "p" + places.size();
            places.add(place instanceof Position at ? new Place(id, at, null) : new Place(id, null, (String) place));
        }
        return new Day(
                "Outing",
                Kind.HOME_CARE,
                DayClock.UNDATED,
                Catalog.of(places),
                Map.of(),
                Catalog.of(modes.stream().map(Outings::worker).toList()),
                Catalog.of(places.stream().map(Outings::visit).toList()),
                List.of(),
                Objective.DEFAULT);
    }

    static Day onFoot(Object... where) {
        return by(List.of(Worker.FOOT), where);
    }

    static double minutes(LocatedDay located, String mode, int from, int to) {
        return Minutes.of(located.day().travel().get(mode).between(from, to));
    }

    static Plan plan(LocatedDay located) {
        Settings brief = Settings.of(Duration.ofMinutes(1)).withThreads(1).withIterations(100);
        return Planner.plan(located.day(), brief, null, Observer.NONE);
    }

    static List<Mistake> mistakes(RoadAtlas atlas, Day day) {
        return assertThrows(BadInputException.class, () -> atlas.locate(day)).mistakes();
    }

    private static Worker worker(String mode) {
        return new Worker(
                mode, mode, null, List.of(), mode, 0, Minutes.NEVER, "p0", "p0", Double.POSITIVE_INFINITY, List.of());
    }

    private static Visit visit(Place place) {
        return new Visit(
                "at-" + place.id(),
                null,
                place.id(),
                Minutes.ONE,
                Visit.ONE_SEAT,
                false,
                false,
                1,
                List.of(),
                Map.of(),
                List.of(),
                0,
                Pin.NONE);
    }
}
