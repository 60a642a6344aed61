package org.tandem.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Situation;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.placing.Cover;
import org.tandem.placing.Importance;
import org.tandem.placing.Phrases;
import org.tandem.timing.AllowedStarts;

/** The remedies that give a visit the time of another, which finds room elsewhere or matters less. */
final class Swaps {
    private static final int MOST_TRIED = 30;
    private static final int MOST_OFFERED = 2;

    /** A visit this far from the windows can still be in the way, by pushing those between. */
    private static final long REACH = 90 * Minutes.ONE;

    private final Draft draft;
    private final Day day;
    private final Situation situation;
    private final Visit visit;
    private final Cover cover;

    Swaps(Draft draft, Situation situation, Visit visit, Cover cover) {
        this.draft = draft;
        this.day = draft.day();
        this.situation = situation;
        this.visit = visit;
        this.cover = cover;
    }

    /** One move if there is any, since nobody would then leave a visit out. Otherwise the least important swaps. */
    List<Concession> all() {
        List<Concession> swaps = new ArrayList<>();
        for (Visit other : candidates()) {
            Optional<Draft> swapped = cover.insteadOf(visit.id(), other.id());
            Optional<Draft> moved = swapped.flatMap(after -> new Cover(after, situation).of(other.id()));
            String name = new Phrases(day).visit(other);
            if (moved.isPresent()) {
                return List.of(new Concession(
                        Remedy.Type.MOVE_ANOTHER, other.id(), 0, "Move " + name + " out of the way", moved.get()));
            }
            if (swapped.isPresent() && mattersLess(other) && swaps.size() < MOST_OFFERED) {
                swaps.add(new Concession(
                        Remedy.Type.SWAP_OUT,
                        other.id(),
                        0,
                        "Swap out " + name + ", which matters less",
                        swapped.get()));
            }
        }
        return swaps;
    }

    private boolean mattersLess(Visit other) {
        return !other.required() && (visit.required() || other.priority() < visit.priority());
    }

    /** The nearest in time on the routes of those who may take the visit, the least important of them first. */
    private List<Visit> candidates() {
        AllowedStarts starts = AllowedStarts.of(visit, day.objective()).within(situation.now(), Minutes.NEVER);
        return draft.schedule().routes().stream()
                .filter(route -> visit.allows(day.workers().byId(route.worker())))
                .flatMap(route -> route.calls().stream())
                .filter(call -> !call.visit().equals(visit.id()) && !situation.hasBegun(call.visit()))
                .filter(call -> visitOf(call).pin().workers().isEmpty() && distance(call, starts) <= REACH)
                .sorted(Comparator.comparingLong((Stop.Call call) -> distance(call, starts))
                        .thenComparing(this::visitOf, Importance.GREATEST_FIRST.reversed()))
                .map(this::visitOf)
                .distinct()
                .limit(MOST_TRIED)
                .sorted(Importance.GREATEST_FIRST.reversed().thenComparingInt(Visit::seats))
                .toList();
    }

    private long distance(Stop.Call call, AllowedStarts starts) {
        long end = call.start() + visitOf(call).duration();
        long before = call.start() - visit.duration() - starts.lastUpTo(end);
        return Math.max(0, Math.min(before, starts.firstFrom(end) - end));
    }

    private Visit visitOf(Stop.Call call) {
        return day.visits().byId(call.visit());
    }
}
