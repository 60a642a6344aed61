package org.tandem.placing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tandem.day.Day;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;

/**
 * Fits an old schedule to a day that has changed. What still fits keeps its workers, its order and as nearly as
 * possible its start. The rest is uncovered, the least important first, and nothing new is covered.
 *
 * <p>Work that has begun stays as it is. Where the day rules that out, as when one begun visit now overlaps the next,
 * the worker's past breaks give way first, then the visit's start, and only then its worker.
 */
public final class Salvage {
    private final Wishes wishes;
    private final Nodes nodes;
    private final Situation situation;
    private final BitSet unheld = new BitSet();

    /** Visits that need all their seats or none, and have lost one. */
    private final BitSet torn = new BitSet();

    private Salvage(Wishes wishes, Situation situation) {
        this.wishes = wishes;
        this.nodes = wishes.nodes;
        this.situation = situation;
    }

    /**
     * A workable schedule, always. This also retimes: the old schedule need only have its calls in the wanted order
     * and at the wanted starts, and its breaks may be missing.
     *
     * @param day with its travel times, and free of contradictions
     */
    public static Schedule fit(Day day, Schedule old, Situation situation) {
        return layOut(new Wishes(day, old), situation).timetable().schedule();
    }

    static Layout layOut(Wishes wishes, Situation situation) {
        Salvage salvage = new Salvage(wishes, situation);
        Layout layout;
        do {
            layout = salvage.attempt();
        } while (salvage.loosensBegunWork(layout) || salvage.givesUpTornVisits(layout));
        return layout;
    }

    /** Routes that fit whole go in first, so that an edit to one route costs the others nothing. */
    private Layout attempt() {
        Layout layout = new Layout(wishes, situation, unheld);
        List<Integer> broken = new ArrayList<>();
        for (int worker = 0; worker < nodes.workers(); worker++) {
            if (!fit(layout, worker, callsOf(worker))) {
                broken.add(worker);
            }
        }
        broken.forEach(worker -> keepMost(layout, worker));
        return layout;
    }

    private List<Step> callsOf(int worker) {
        return wishes.calls(worker).stream()
                .filter(call -> !torn.get(call.node()))
                .toList();
    }

    private boolean fit(Layout layout, int worker, List<Step> calls) {
        return calls.stream()
                        .allMatch(call -> wishes.rivalAmong(calls, call.node()).isEmpty())
                && layout.fit(worker, calls);
    }

    /** Goes round until nothing more fits, because the only way to one visit may lead past another. */
    private void keepMost(Layout layout, int worker) {
        List<Step> all = callsOf(worker);
        List<Step> begun =
                all.stream().filter(call -> layout.hasBegun(call.node())).toList();
        List<Step> waiting = new ArrayList<>(begun);
        all.stream()
                .filter(call -> !begun.contains(call))
                .sorted(Comparator.comparing(call -> nodes.visit(call.node()), Importance.GREATEST_FIRST))
                .forEach(waiting::add);
        Set<Step> kept = new HashSet<>();
        if (fit(layout, worker, begun)) {
            kept.addAll(begun);
        }
        for (int before = -1; before < kept.size(); ) {
            before = kept.size();
            for (Step call : waiting) {
                if (kept.add(call)
                        && !fit(
                                layout,
                                worker,
                                all.stream().filter(kept::contains).toList())) {
                    kept.remove(call);
                }
            }
        }
    }

    private boolean loosensBegunWork(Layout layout) {
        int before = unheld.cardinality();
        for (int worker = 0; worker < nodes.workers(); worker++) {
            for (Step call : callsOf(worker)) {
                if (layout.hasBegun(call.node()) && layout.taker(call.node(), call.seat()) != worker) {
                    if (loosensBreaks(worker)) {
                        break;
                    }
                    unheld.set(call.node());
                }
            }
        }
        return unheld.cardinality() > before;
    }

    private boolean loosensBreaks(int worker) {
        int before = unheld.cardinality();
        for (int index = 0; index < nodes.worker(worker).breaks().size(); index++) {
            unheld.set(nodes.rest(worker, index).node());
        }
        return unheld.cardinality() > before;
    }

    private boolean givesUpTornVisits(Layout layout) {
        int before = torn.cardinality();
        for (int visit = 0; nodes.isVisit(visit); visit++) {
            if (nodes.visit(visit).seats() > 1
                    && !nodes.visit(visit).partial()
                    && !layout.crew(visit).isEmpty()
                    && !layout.emptySeats(visit).isEmpty()) {
                torn.set(visit);
            }
        }
        return torn.cardinality() > before;
    }
}
