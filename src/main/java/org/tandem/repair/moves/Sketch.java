package org.tandem.repair.moves;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tandem.repair.model.Duty;
import org.tandem.repair.model.Mending;
import org.tandem.repair.model.Slot;
import org.tandem.repair.model.Tour;

/** A copy of who does what in the working solution, which is cheap to change. */
final class Sketch {

    /** A duty that was put into a tour after another, or taken out from there. */
    private record Change(Duty duty, Tour tour, @Nullable Duty after, boolean put) {}

    private final List<Change> trail = new ArrayList<>();
    private final List<Tour> tours;
    private final @Nullable Tour[] tourOf;
    private final @Nullable Duty[] previous;
    private final @Nullable Duty[] next;
    private final @Nullable Duty[] first;
    private final int[] versions;

    Sketch(Mending mending) {
        tours = mending.tours();
        tourOf = new Tour[mending.duties().size()];
        previous = new Duty[tourOf.length];
        next = new Duty[tourOf.length];
        first = new Duty[tours.size()];
        versions = new int[tours.size()];
    }

    /** Becomes like the working solution again. */
    void reset() {
        List<Tour> changed = changedTours();
        changed.forEach(tour -> dutiesOf(tour).forEach(this::unlink));
        for (Tour tour : changed) {
            Duty last = null;
            for (Duty duty : tour.duties()) {
                link(duty, tour, last);
                last = duty;
            }
        }
        trail.clear();
    }

    /** A state to come back to. */
    int mark() {
        return trail.size();
    }

    void undo(int mark) {
        for (int i = trail.size() - 1; i >= mark; i--) {
            Change change = trail.get(i);
            if (change.put) {
                unlink(change.duty);
            } else {
                link(change.duty, change.tour, change.after);
            }
        }
        trail.subList(mark, trail.size()).clear();
    }

    /** The tours that differ from the working solution's. */
    List<Tour> changedTours() {
        List<Tour> changed = new ArrayList<>();
        for (Tour tour : tours) {
            if (differs(tour)) {
                changed.add(tour);
            }
        }
        return changed;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean differs(Tour tour) {
        Duty sketched = first(tour);
        for (Duty duty : tour.duties()) {
            if (sketched != duty) {
                return true;
            }
            sketched = next(duty);
        }
        return sketched != null;
    }

    /** Puts the duty into the tour after another, or at its head. */
    void link(Duty duty, Tour tour, @Nullable Duty after) {
        Duty follower = after == null ? first(tour) : next(after);
        trail.add(new Change(duty, tour, after, true));
        tourOf[duty.index()] = tour;
        join(tour, after, duty);
        join(tour, duty, follower);
    }

    void unlink(Duty duty) {
        trail.add(new Change(duty, tourOf(duty), previous(duty), false));
        join(tourOf(duty), previous(duty), next(duty));
        tourOf[duty.index()] = null;
    }

    private void join(Tour tour, @Nullable Duty before, @Nullable Duty after) {
        if (before == null) {
            first[tour.index()] = after;
        } else {
            next[before.index()] = after;
        }
        if (after != null) {
            previous[after.index()] = before;
        }
        versions[tour.index()]++;
    }

    /** A number that changes whenever the tour does. */
    int versionOf(Tour tour) {
        return versions[tour.index()];
    }

    boolean isTaken(Duty duty) {
        return tourOf[duty.index()] != null;
    }

    Tour tourOf(Duty duty) {
        return Objects.requireNonNull(tourOf[duty.index()]);
    }

    @Nullable
    Duty first(Tour tour) {
        return first[tour.index()];
    }

    @Nullable
    Duty next(Duty duty) {
        return next[duty.index()];
    }

    @Nullable
    Duty previous(Duty duty) {
        return previous[duty.index()];
    }

    List<Duty> dutiesOf(Tour tour) {
        List<Duty> duties = new ArrayList<>();
        for (Duty duty = first(tour); duty != null; duty = next(duty)) {
            duties.add(duty);
        }
        return duties;
    }

    int crewSize(Slot slot) {
        int size = 0;
        for (Duty duty : slot.duties()) {
            size += isTaken(duty) ? 1 : 0;
        }
        return size;
    }

    int missingOf(List<Integer> crew, Slot slot) {
        int missing = 0;
        for (int i = 0; i < crew.size(); i++) {
            missing += isOn(crew.get(i), slot) ? 0 : 1;
        }
        return missing;
    }

    boolean isOn(int tour, Slot slot) {
        for (Duty duty : slot.duties()) {
            if (isTaken(duty) && tourOf(duty).index() == tour) {
                return true;
            }
        }
        return false;
    }
}
