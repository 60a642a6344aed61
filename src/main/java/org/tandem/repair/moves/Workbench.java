package org.tandem.repair.moves;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tandem.day.Minutes;
import org.tandem.repair.model.Duty;
import org.tandem.repair.model.Mending;
import org.tandem.repair.model.Promise;
import org.tandem.repair.model.Slot;
import org.tandem.repair.model.Terms;
import org.tandem.repair.model.Tour;
import org.tandem.timing.AllowedStarts;

/**
 * Works out moves. A round begins at a visit that is uncovered or changed, clears room for it, and puts back what it
 * cleared: ruin and recreate. What finds no place may clear room in turn, which makes an ejection chain. Scoring a move
 * costs Timefold several times what a round does, so a move is one round that may make things worse, and then a number
 * that may not.
 */
final class Workbench {

    private static final int ROUNDS_A_MOVE = 24;
    private static final int LONGEST_CHAIN = 4;
    private static final int MOST_BYSTANDERS = 2;
    private static final int MOST_HOPEFULS = 4;
    private static final int RESTORING_PASSES = 3;
    private static final int WIDEST_MARGIN_MINUTES = 60;

    private static final Comparator<Slot> MOST_WANTED = Comparator.comparing(
                    (Slot slot) -> slot.terms().promise().held().isEmpty())
            .thenComparing(
                    slot -> !slot.visit().required() && slot.terms().pinned().isEmpty())
            .thenComparing(slot -> slot.terms().promise().owed() == 0)
            .thenComparingLong(slot -> -slot.terms().weight());

    private final Mending mending;
    private final Random random;
    private final Sketch sketch;
    private final Starts starts;
    private final Filling filling;

    /** By duty, for the seats. */
    private final List<List<Tour>> takers = new ArrayList<>();

    /** The visits that are ahead, and that the workers on duty might take. */
    private final List<Slot> open;

    Workbench(Mending mending) {
        this.mending = mending;
        random = new Random(new SplittableRandom(mending.seed()).nextLong());
        sketch = new Sketch(mending);
        Ties ties = new Ties(mending);
        starts = new Starts(mending, sketch, ties);
        Offers offers = new Offers(mending, sketch, starts, ties);
        filling = new Filling(sketch, starts, offers, random);
        mending.visits().forEach(slot -> slot.duties().forEach(seat -> takers.add(offers.takersOf(seat))));
        open = mending.visits().stream()
                .filter(slot -> !slot.terms().promise().begun())
                .filter(slot ->
                        slot.duties().stream().anyMatch(seat -> !takersOf(seat).isEmpty()))
                .toList();
    }

    /** Returns every start that it can to its promise, and then inserts whatever fits. */
    Rework sweep() {
        reset();
        for (int pass = 0; pass < RESTORING_PASSES; pass++) {
            mending.slots().forEach(starts::restore);
        }
        List<Slot> wanting = those(this::wantsSeats);
        wanting.sort(
                MOST_WANTED.thenComparing(slot -> slot.terms().promise().tours().isEmpty()));
        wanting.forEach(filling::fill);
        return Rework.of(mending, sketch, starts);
    }

    Rework next() {
        reset();
        Merit merit = Merit.of(mending, sketch, starts);
        for (int round = 0; round < ROUNDS_A_MOVE && !open.isEmpty(); round++) {
            int tours = sketch.mark();
            Starts.Mark times = starts.mark();
            Merit tried = rebuild() ? Merit.of(mending, sketch, starts) : null;
            if (tried != null && (round == 0 ? tried.coversAsMuchAs(merit) : tried.compareTo(merit) <= 0)) {
                merit = tried;
            } else {
                sketch.undo(tours);
                starts.undo(times);
            }
        }
        return Rework.of(mending, sketch, starts);
    }

    /** One round. After false, the sketch must be taken back. */
    private boolean rebuild() {
        filling.blink(random.nextBoolean() ? 0 : 0.25 * random.nextDouble());
        List<Slot> wanting = those(this::wantsSeats);
        Set<Tour> touched = new LinkedHashSet<>();
        Deque<Slot> homeless = new ArrayDeque<>(List.of(pickTarget(wanting)));
        for (int links = 1 + random.nextInt(LONGEST_CHAIN); links > 0 && !homeless.isEmpty(); links--) {
            if (!makeRoom(homeless.remove(), homeless, touched)) {
                return false;
            }
        }
        homeless.forEach(filling::fill);
        Collections.shuffle(wanting, random);
        wanting.stream().limit(MOST_HOPEFULS).forEach(filling::fill);
        restore(touched);
        return true;
    }

    private void reset() {
        sketch.reset();
        starts.reset();
    }

    private Slot pickTarget(List<Slot> wanting) {
        double draw = random.nextDouble();
        if (draw < 0.5 && !wanting.isEmpty()) {
            return Collections.min(List.of(pick(wanting), pick(wanting)), MOST_WANTED);
        }
        List<Slot> changed = draw < 0.95 ? those(this::isChanged) : List.of();
        return pick(changed.isEmpty() ? open : changed);
    }

    /** Clears room for the visit and seats it. Those that it displaces for good join the homeless. */
    private boolean makeRoom(Slot target, Deque<Slot> homeless, Set<Tour> touched) {
        Clearing clearing = new Clearing(sketch, starts, random);
        long time = pickTime(target);
        long from = time - margin();
        long to = time + target.duration() + margin();
        List<Tour> hosts = new ArrayList<>();
        target.duties().forEach(seat -> pickHost(seat, time, hosts));
        clearing.remove(target);
        hosts.forEach(host -> clearing.clear(host, from, to));
        for (int more = random.nextInt(MOST_BYSTANDERS + 1);
                more > 0 && !clearing.removed().isEmpty();
                more--) {
            Slot displaced = pick(clearing.removed());
            long then = pickTime(displaced);
            List<Tour> others = new ArrayList<>();
            pickHost(pick(displaced.duties()), then, others);
            others.forEach(other -> clearing.clear(other, then - margin(), then + displaced.duration()));
        }
        if (!clearing.closeGaps()) {
            return false;
        }
        clearing.touched().stream().filter(tour -> random.nextInt(3) == 0).forEach(clearing::moveBreak);
        touched.addAll(clearing.touched());
        restore(clearing.touched());

        List<Slot> displaced = new ArrayList<>(clearing.removed());
        displaced.remove(target);
        Collections.shuffle(displaced, random);
        if (random.nextBoolean()) {
            displaced.sort(MOST_WANTED);
        }
        displaced.add(random.nextInt(4) == 0 ? displaced.size() : 0, target);
        displaced.stream().filter(slot -> !filling.fill(slot)).forEach(homeless::add);
        return true;
    }

    /** Adds a tour that could take the seat: a pinned one, often the promised one, or the idlest of a few. */
    private void pickHost(Duty seat, long time, List<Tour> hosts) {
        Terms terms = seat.slot().terms();
        List<Tour> able = new ArrayList<>(takersOf(seat));
        able.removeAll(hosts);
        boolean loyal = random.nextInt(3) > 0;
        for (Tour tour : able) {
            if (terms.pinned().contains(tour.index())
                    || (loyal && terms.promise().tours().contains(tour.index()))) {
                hosts.add(tour);
                return;
            }
        }
        if (!able.isEmpty()) {
            Stream.generate(() -> pick(able))
                    .limit(1L + random.nextInt(2 + able.size() / 4))
                    .min(Comparator.comparingLong(tour -> hindrance(tour, seat.slot(), time)))
                    .ifPresent(hosts::add);
        }
    }

    /** How much of the tour's work and travel is in the way of the visit at that time. */
    private long hindrance(Tour tour, Slot slot, long time) {
        long end = time + slot.duration();
        long busy = Math.max(0, tour.worker().shiftStart() - time)
                + Math.max(0, end - tour.worker().shiftEnd());
        for (Duty duty = sketch.first(tour); duty != null; duty = sketch.next(duty)) {
            long start = starts.of(duty.slot());
            long leg = Math.max(0, tour.leg(duty.slot().place(), slot.place()));
            busy += Math.max(0, Math.min(end, starts.endOf(duty) + leg) - Math.max(time, start - leg));
        }
        return busy;
    }

    private long pickTime(Slot slot) {
        AllowedStarts allowed = slot.allowed();
        long promised = Math.min(slot.terms().promise().start(), allowed.last());
        if (random.nextInt(3) == 0) {
            return allowed.firstFrom(promised);
        }
        List<Tour> able = takersOf(pick(slot.duties()));
        long first = able.isEmpty() ? promised : pick(able).worker().shiftStart();
        first = Math.min(allowed.firstFrom(first), allowed.last());
        long span = Math.min(allowed.last() - first, 8 * 60 * Minutes.ONE);
        return allowed.firstFrom(first + random.nextLong(span + 1));
    }

    private long margin() {
        return Minutes.ONE * random.nextInt(1 + random.nextInt(WIDEST_MARGIN_MINUTES));
    }

    private void restore(Set<Tour> tours) {
        for (Tour tour : tours) {
            for (Duty duty = sketch.first(tour); duty != null; duty = sketch.next(duty)) {
                starts.restore(duty.slot());
            }
        }
    }

    private boolean wantsSeats(Slot slot) {
        return sketch.crewSize(slot) < slot.duties().size()
                || lacks(slot, slot.terms().pinned());
    }

    private boolean isChanged(Slot slot) {
        Promise promise = slot.terms().promise();
        return slot.terms().shiftAt(starts.of(slot)) > 0 || promise.tours().isEmpty() || lacks(slot, promise.tours());
    }

    private boolean lacks(Slot slot, List<Integer> tours) {
        return sketch.missingOf(tours, slot) > 0;
    }

    private List<Tour> takersOf(Duty seat) {
        return takers.get(seat.index());
    }

    private List<Slot> those(Predicate<Slot> test) {
        return open.stream().filter(test).collect(Collectors.toCollection(ArrayList::new));
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
