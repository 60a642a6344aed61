package org.tandem.repair.model;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.List;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Objective;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Worker;

/** One worker's duties, in order. */
@PlanningEntity
@SuppressWarnings("NullAway.Init") // Timefold fills its clones by reflection.
public class Tour {

    /** The open end of a route, or the place of a break. Getting there takes no travel. */
    public static final int NOWHERE = -1;

    @PlanningId
    private Integer index;

    private Worker worker;
    private TravelTimes travel;
    private Objective objective;
    private int startPlace;
    private int endPlace;

    @PlanningListVariable(valueRangeProviderRefs = "duties", allowsUnassignedValues = true)
    private List<Duty> duties = new ArrayList<>();

    public Tour() {}

    Tour(int index, Day day, Worker worker) {
        this.index = index;
        this.worker = worker;
        travel = day.travelOf(worker);
        objective = day.objective();
        startPlace = worker.startPlace() == null ? NOWHERE : day.places().positionOf(worker.startPlace());
        endPlace = worker.endPlace() == null ? NOWHERE : day.places().positionOf(worker.endPlace());
    }

    public int index() {
        return index;
    }

    public Worker worker() {
        return worker;
    }

    public List<Duty> duties() {
        return duties;
    }

    public int startPlace() {
        return startPlace;
    }

    public int endPlace() {
        return endPlace;
    }

    /** The milliseconds between two places, or {@link TravelTimes#NO_WAY}. */
    public int leg(int from, int to) {
        return from == NOWHERE || to == NOWHERE ? 0 : travel.between(from, to);
    }

    public double costOfTravel(long millis) {
        return objective.travel() * Minutes.of(millis);
    }

    public double worthOf(Visit visit) {
        return objective.preference() * visit.pointsFor(worker);
    }

    Departure morning() {
        return new Departure(startPlace, worker.shiftStart(), worker.shiftStart(), 0, false);
    }

    @Override
    public String toString() {
        return "tour " + index;
    }
}
