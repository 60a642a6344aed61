package org.tandem.repair.moves;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tandem.repair.model.Duty;
import org.tandem.repair.model.Mending;
import org.tandem.repair.model.Slot;
import org.tandem.repair.model.Tour;

/** Makes the working solution like a sketch: new stretches for some tours, and new wanted starts for some slots. */
public final class Rework extends AbstractMove<Mending> {

    private static final String DUTIES = "duties";
    private static final String WANTED = "wanted";

    private record Splice(Tour tour, int from, List<Duty> out, List<Duty> in) {

        /** Only the stretch that differs, since Timefold recomputes all that it is told has changed. */
        static Splice of(Tour tour, List<Duty> sketched) {
            List<Duty> old = tour.duties();
            int shorter = Math.min(old.size(), sketched.size());
            int head = 0;
            while (head < shorter && old.get(head).equals(sketched.get(head))) {
                head++;
            }
            int tail = 0;
            while (head + tail < shorter
                    && old.get(old.size() - 1 - tail).equals(sketched.get(sketched.size() - 1 - tail))) {
                tail++;
            }
            return new Splice(
                    tour,
                    head,
                    List.copyOf(old.subList(head, old.size() - tail)),
                    sketched.subList(head, sketched.size() - tail));
        }

        void apply() {
            tour.duties().subList(from, from + out.size()).clear();
            tour.duties().addAll(from, in);
        }
    }

    private record Retiming(Slot slot, long start) {}

    private final List<Splice> splices;
    private final List<Retiming> retimings;

    private Rework(List<Splice> splices, List<Retiming> retimings) {
        this.splices = splices;
        this.retimings = retimings;
    }

    static Rework of(Mending mending, Sketch sketch, Starts starts) {
        List<Splice> splices = new ArrayList<>();
        sketch.changedTours().forEach(tour -> splices.add(Splice.of(tour, sketch.dutiesOf(tour))));
        List<Retiming> retimings = new ArrayList<>();
        for (Slot slot : mending.slots()) {
            if (slot.wanted() != starts.of(slot)) {
                retimings.add(new Retiming(slot, starts.of(slot)));
            }
        }
        return new Rework(splices, retimings);
    }

    /** Changes a solution that no solver has yet. */
    void applyUnwatched() {
        splices.forEach(Splice::apply);
        retimings.forEach(retiming -> retiming.slot.want(retiming.start));
    }

    /** Even one that changes nothing is a step, so that a search with nothing left to find runs out of patience. */
    @Override
    public boolean isMoveDoable(ScoreDirector<Mending> director) {
        return true;
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<Mending> director) {
        Set<Duty> dropped = new LinkedHashSet<>();
        Set<Duty> added = new LinkedHashSet<>();
        splices.forEach(splice -> dropped.addAll(splice.out));
        splices.forEach(splice ->
                splice.in.stream().filter(duty -> !dropped.remove(duty)).forEach(added::add));

        for (Splice splice : splices) {
            director.beforeListVariableChanged(splice.tour, DUTIES, splice.from, splice.from + splice.out.size());
        }
        Tour any = director.getWorkingSolution().tours().get(0);
        dropped.forEach(duty -> director.beforeListVariableElementUnassigned(any, DUTIES, duty));
        added.forEach(duty -> director.beforeListVariableElementAssigned(any, DUTIES, duty));
        splices.forEach(Splice::apply);
        dropped.forEach(duty -> director.afterListVariableElementUnassigned(any, DUTIES, duty));
        added.forEach(duty -> director.afterListVariableElementAssigned(any, DUTIES, duty));
        for (Splice splice : splices) {
            director.afterListVariableChanged(splice.tour, DUTIES, splice.from, splice.from + splice.in.size());
        }
        for (Retiming retiming : retimings) {
            director.beforeVariableChanged(retiming.slot, WANTED);
            retiming.slot.want(retiming.start);
            director.afterVariableChanged(retiming.slot, WANTED);
        }
    }

    @Override
    public String toString() {
        return "Rework of " + splices.size() + " tours and " + retimings.size() + " starts";
    }
}
