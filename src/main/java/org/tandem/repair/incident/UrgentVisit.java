package org.tandem.repair.incident;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Draft;
import org.tandem.day.Place;
import org.tandem.day.Situation;
import org.tandem.day.Visit;

/**
 * A visit joins the day. Its priority, and whether it is required, say what may give way to it.
 *
 * @param place null for a place that the day has. A new one leaves the day in need of travel times
 */
public record UrgentVisit(Visit visit, @Nullable Place place, List<Dependency> dependencies) implements Incident {

    public UrgentVisit {
        dependencies = List.copyOf(dependencies);
    }

    /** At a place that the day has, and tied to nothing. */
    public UrgentVisit(Visit visit) {
        this(visit, null, List.of());
    }

    @Override
    public Draft applyTo(Draft draft, Situation situation) {
        Day day = draft.day();
        if (day.visits().has(visit.id())) {
            throw new BadInputException("visit.id", "The day already has \"" + visit.id() + "\". Give another id.");
        }
        if (place != null && day.places().has(place.id())) {
            throw new BadInputException("place.id", "The day already has \"" + place.id() + "\". Give another id.");
        }
        List<Dependency> all = new ArrayList<>(day.dependencies());
        all.addAll(dependencies);
        Day wider = place == null ? day : day.withTravel(day.places().with(place), day.travel());
        return new Draft(wider.with(visit).withDependencies(all), draft.schedule());
    }

    @Override
    public String title(Day day) {
        return "Urgent " + day.kind().visits(1) + (visit.title().equals(visit.id()) ? " " : " for ") + visit.title();
    }
}
