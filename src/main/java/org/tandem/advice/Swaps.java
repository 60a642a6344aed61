package org.tandem.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Situation;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.placing.Booking;
import org.tandem.placing.Cover;
import org.tandem.placing.Importance;
import org.tandem.placing.Phrases;
import org.tandem.timing.AllowedStarts;

/** The remedies that give a visit the time of others, which find room elsewhere or matter less. */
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

    /**
     * One move if there is any, since nobody would then leave a visit out. Otherwise the least important swaps of one
     * visit, or failing those, one swap of several.
     */
    List<Concession> all() {
        List<Visit> candidates = candidates();
        List<Concession> swaps = new ArrayList<>();
        for (Visit other : candidates) {
            Optional<Concession> found = displacing(List.of(other));
            if (found.isPresent() && found.get().type() == Remedy.Type.MOVE_ANOTHER) {
                return List.of(found.get());
            }
            found.ifPresent(swaps::add);
        }
        return swaps.isEmpty()
                ? displacing(fewestInTheWay(
                                candidates.stream().filter(this::mattersLess).toList()))
                        .stream()
                        .toList()
                : swaps.stream().limit(MOST_OFFERED).toList();
    }

    /** Clears them all away to see who would come, and then puts back each that need not go, the weightiest first. */
    private List<Visit> fewestInTheWay(List<Visit> lesser) {
        List<String> crew = cover.insteadOf(visit.id(), lesser)
                .map(after -> Booking.of(after.schedule(), visit.id()).workers())
                .orElse(List.of());
        Map<String, Booking> bookings = Booking.allOf(draft.schedule());
        List<Visit> going = lesser.stream()
                .filter(other -> !Collections.disjoint(
                        crew, Objects.requireNonNull(bookings.get(other.id())).workers()))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int i = going.size() - 1; i >= 0; i--) {
            Visit spared = going.remove(i);
            if (cover.insteadOf(visit.id(), going).isEmpty()) {
                going.add(i, spared);
            }
        }
        return going;
    }

    /** Empty unless those that find no other room matter less, each and together. */
    private Optional<Concession> displacing(List<Visit> others) {
        Draft after = cover.insteadOf(visit.id(), others).orElse(null);
        if (after == null) {
            return Optional.empty();
        }
        List<Visit> lost = new ArrayList<>();
        for (Visit other : others.stream().sorted(Importance.GREATEST_FIRST).toList()) {
            Optional<Draft> moved = new Cover(after, situation).of(other.id());
            if (moved.isEmpty()) {
                lost.add(other);
            }
            after = moved.orElse(after);
        }
        String details = others.stream().map(Visit::id).collect(Collectors.joining(","));
        if (lost.isEmpty()) {
            return Optional.of(new Concession(
                    Remedy.Type.MOVE_ANOTHER, details, 0, "Move " + names(others) + " out of the way", after));
        }
        boolean gains =
                visit.required() || lost.stream().mapToDouble(Swaps::weight).sum() < weight(visit);
        String action = "Swap out " + names(lost) + (lost.size() == 1 ? ", which matters less" : ", which matter less");
        return gains && lost.stream().allMatch(this::mattersLess)
                ? Optional.of(new Concession(Remedy.Type.SWAP_OUT, details, 0, action, after))
                : Optional.empty();
    }

    private static double weight(Visit each) {
        return each.priority() * each.seats();
    }

    private String names(List<Visit> visits) {
        return Phrases.list(visits.stream().map(new Phrases(day)::visit).toList());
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
