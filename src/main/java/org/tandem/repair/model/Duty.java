package org.tandem.repair.model;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.NextElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Minutes;

/** A seat of a visit, or a break: something that takes its turn in one tour. */
@PlanningEntity
@SuppressWarnings("NullAway.Init") // Timefold fills its clones by reflection.
public class Duty {

    @PlanningId
    private Integer index;

    private Slot slot;

    /** The seat, or the position of the break among its worker's. */
    private int number;

    /** By tour. */
    private boolean[] allowed;

    @InverseRelationShadowVariable(sourceVariableName = "duties")
    private @Nullable Tour tour;

    @PreviousElementShadowVariable(sourceVariableName = "duties")
    private @Nullable Duty previous;

    @NextElementShadowVariable(sourceVariableName = "duties")
    private @Nullable Duty next;

    @ShadowVariable(supplierName = "arrive")
    private @Nullable Arrival arrival;

    @ShadowVariable(supplierName = "depart")
    private @Nullable Departure departure;

    public Duty() {}

    Duty(int index, Slot slot, int number, boolean[] allowed) {
        this.index = index;
        this.slot = slot;
        this.number = number;
        this.allowed = allowed;
    }

    @ShadowSources({"tour", "previous.departure"})
    @Nullable
    Arrival arrive() {
        Departure before = before();
        if (tour == null || before == null) {
            return null;
        }
        if (isBreak()) {
            return new Arrival(before.free(), 0);
        }
        int leg = tour.leg(before.place(), slot.place());
        return new Arrival(Math.max(before.free(), before.leaving() + Math.max(0, leg)), leg);
    }

    @ShadowSources({"tour", "previous.departure", "slot.start"})
    @Nullable
    Departure depart() {
        Departure before = before();
        if (tour == null || before == null || !slot.isTimed()) {
            return null;
        }
        long end = slot.start() + slot.duration();
        if (isBreak()) {
            return new Departure(
                    before.place(), end, before.leaving() + slot.duration(), before.load(), before.worked());
        }
        // A load that no rule looks at would only make every change travel to the end of the tour.
        double load = Double.isFinite(tour.worker().capacity()) ? slot.visit().load() : 0;
        return new Departure(slot.place(), end, end, before.load() + load, true);
    }

    private @Nullable Departure before() {
        if (previous != null) {
            return previous.departure;
        }
        return tour == null ? null : tour.morning();
    }

    public int index() {
        return index;
    }

    public Slot slot() {
        return slot;
    }

    public boolean isBreak() {
        return slot.isBreak();
    }

    /** Whether the tour's worker may take this seat, or is the one whose break this is. */
    public boolean allows(Tour taker) {
        return allowed[taker.index()];
    }

    public boolean isTaken() {
        return tour != null;
    }

    public Tour tour() {
        return Objects.requireNonNull(tour);
    }

    int number() {
        return number;
    }

    long ready() {
        return arrival == null ? -Minutes.NEVER : arrival.time();
    }

    int leg() {
        return arrival == null ? 0 : arrival.leg();
    }

    /** Whether this is the last duty of a tour that has a visit. */
    boolean endsWork() {
        return next == null && departure != null && departure.worked();
    }

    /** The leg to the end place after a duty that ends the work, and otherwise none. */
    int legHome() {
        return endsWork() ? tour().leg(departure().place(), tour().endPlace()) : 0;
    }

    long backHome() {
        return Math.max(departure().free(), departure().leaving() + Math.max(0, legHome()));
    }

    Departure departure() {
        return Objects.requireNonNull(departure);
    }

    @Override
    public String toString() {
        return slot + "/" + number;
    }
}
