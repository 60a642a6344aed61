package org.tandem.repair.model;

import static ai.timefold.solver.core.api.score.stream.Joiners.equal;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.Collections;
import java.util.function.ToLongFunction;
import org.tandem.day.Minutes;
import org.tandem.day.TravelTimes;
import org.tandem.day.Window;
import org.tandem.timing.Precedence;

/**
 * The checker's rules and costs as constraints, and the price of change beside them. Two rules need none, because
 * {@link Slot} cannot break them: seats start together, and nobody starts before arriving.
 */
public final class Rules implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            noLoops(factory),
            windows(factory),
            pinnedStart(factory),
            breakWindows(factory),
            ownBreaks(factory),
            roads(factory),
            shiftEnd(factory),
            capacity(factory),
            skills(factory),
            barred(factory),
            allSeatsOrNone(factory),
            sharedVisits(factory),
            dependencies(factory),
            differentWorkers(factory),
            begunWork(factory),
            heldVisits(factory),
            required(factory),
            pinnedWorkers(factory),
            owedSeats(factory),
            coverage(factory),
            handovers(factory),
            movedVisits(factory),
            distanceMoved(factory),
            travel(factory),
            likedWorkers(factory),
            dislikedWorkers(factory),
            lateness(factory),
            greatestLateness(factory)
        };
    }

    /**
     * Visits that wait for each other have no start, and every other constraint passes over them. A visit with two
     * seats on one tour waits for itself, so this also gives seats to different workers.
     */
    Constraint noLoops(ConstraintFactory factory) {
        return forbid("No loops", factory.forEachUnfiltered(Slot.class).filter(Slot::isLooped));
    }

    Constraint windows(ConstraintFactory factory) {
        return forbid("Windows", visits(factory).filter(Rules::missesWindows));
    }

    private static boolean missesWindows(Slot slot) {
        for (Window window : slot.visit().windows()) {
            if (window.contains(slot.start())) {
                return false;
            }
        }
        return slot.terms().latenessAt(slot.start()) == 0;
    }

    Constraint pinnedStart(ConstraintFactory factory) {
        return forbid("Pinned start", visits(factory).filter(slot -> {
            Long pinned = slot.visit().pin().start();
            return pinned != null && pinned != slot.start();
        }));
    }

    Constraint breakWindows(ConstraintFactory factory) {
        return forbid(
                "Break windows",
                breaks(factory).filter(slot -> slot.start() > slot.allowed().last()));
    }

    Constraint ownBreaks(ConstraintFactory factory) {
        return forbid(
                "Each worker takes their own breaks",
                breaks(factory).filter(slot -> !slot.crew().equals(slot.terms().pinned())));
    }

    Constraint roads(ConstraintFactory factory) {
        return forbid(
                "A road for every leg",
                factory.forEach(Duty.class)
                        .filter(duty -> duty.leg() == TravelTimes.NO_WAY || duty.legHome() == TravelTimes.NO_WAY));
    }

    Constraint shiftEnd(ConstraintFactory factory) {
        return forbid(
                "Shift end",
                lastDuties(factory)
                        .filter(duty -> duty.backHome() > duty.tour().worker().shiftEnd()));
    }

    Constraint capacity(ConstraintFactory factory) {
        return forbid(
                "Capacity",
                lastDuties(factory)
                        .filter(duty ->
                                !duty.tour().worker().canCarry(duty.departure().load())));
    }

    Constraint skills(ConstraintFactory factory) {
        return forbid("Skills", disallowed(factory).filter(duty -> !isBarred(duty)));
    }

    Constraint barred(ConstraintFactory factory) {
        return forbid("Barred workers", disallowed(factory).filter(Rules::isBarred));
    }

    private static boolean isBarred(Duty duty) {
        return duty.slot().visit().barred().contains(duty.tour().worker().id());
    }

    Constraint allSeatsOrNone(ConstraintFactory factory) {
        return forbid(
                "All seats or none",
                uncovered(factory)
                        .filter(slot -> !slot.visit().partial() && !slot.crew().isEmpty()));
    }

    Constraint sharedVisits(ConstraintFactory factory) {
        return forbid(
                "Shared visits stay covered",
                uncovered(factory).filter(slot -> slot.terms().promise().shared()));
    }

    Constraint dependencies(ConstraintFactory factory) {
        return factory.forEach(Precedence.class)
                .join(Slot.class, equal(Precedence::before, Slot::index))
                .join(Slot.class, equal((tie, before) -> tie.after(), Slot::index))
                .filter((tie, before, after) -> before.start() + tie.gap() > after.start())
                .penalize(Goal.VALIDITY.weight())
                .asConstraint("Dependencies");
    }

    Constraint differentWorkers(ConstraintFactory factory) {
        return factory.forEach(Apart.class)
                .join(Slot.class, equal(Apart::first, Slot::index))
                .join(Slot.class, equal((apart, first) -> apart.second(), Slot::index))
                .filter((apart, first, second) -> !Collections.disjoint(first.crew(), second.crew()))
                .penalize(Goal.VALIDITY.weight())
                .asConstraint("Different workers");
    }

    Constraint begunWork(ConstraintFactory factory) {
        return forbid(
                "Begun work stays",
                visits(factory)
                        .filter(slot -> slot.terms().promise().begun()
                                && slot.missingOf(slot.terms().pinned()) > 0));
    }

    Constraint heldVisits(ConstraintFactory factory) {
        return count(
                "Held visits keep their workers",
                Goal.VALIDITY,
                visits(factory),
                slot -> slot.missingOf(slot.terms().promise().held()));
    }

    Constraint required(ConstraintFactory factory) {
        return count(
                "Required visits",
                Goal.DEMANDS,
                uncovered(factory),
                slot -> slot.visit().required() ? 1 : 0);
    }

    Constraint pinnedWorkers(ConstraintFactory factory) {
        return count(
                "Pinned workers",
                Goal.DEMANDS,
                visits(factory),
                slot -> slot.missingOf(slot.terms().pinned()));
    }

    Constraint owedSeats(ConstraintFactory factory) {
        return count(
                "Owed seats",
                Goal.DEMANDS,
                uncovered(factory),
                slot -> slot.terms().promise().debtAt(slot.crewSize()));
    }

    Constraint coverage(ConstraintFactory factory) {
        return count(
                "Coverage",
                Goal.COVERAGE,
                uncovered(factory),
                slot -> slot.terms().weight() * slot.emptySeats());
    }

    /** Dropping a visit counts too, so that none gives way to another that is worth no more. */
    Constraint handovers(ConstraintFactory factory) {
        return count(
                "Changes of worker",
                Goal.HANDOVERS,
                visits(factory),
                slot -> slot.missingOf(slot.terms().promise().tours()));
    }

    Constraint movedVisits(ConstraintFactory factory) {
        return count("Changes of time", Goal.MOVES, visits(factory), slot -> Long.signum(slot.shift()));
    }

    Constraint distanceMoved(ConstraintFactory factory) {
        return count("Distance moved", Goal.DISTANCE, factory.forEach(Slot.class), Slot::shift);
    }

    Constraint travel(ConstraintFactory factory) {
        return count(
                "Travel",
                Goal.COST,
                factory.forEach(Duty.class),
                duty -> Goal.scaled(
                        duty.tour().costOfTravel((long) Math.max(0, duty.leg()) + Math.max(0, duty.legHome()))));
    }

    Constraint likedWorkers(ConstraintFactory factory) {
        return seats(factory)
                .rewardLong(Goal.COST.weight(), duty -> Math.max(0, worthOf(duty)))
                .asConstraint("Liked workers");
    }

    Constraint dislikedWorkers(ConstraintFactory factory) {
        return count("Disliked workers", Goal.COST, seats(factory), duty -> Math.max(0, -worthOf(duty)));
    }

    private static long worthOf(Duty seat) {
        return Goal.scaled(seat.tour().worthOf(seat.slot().visit()));
    }

    Constraint lateness(ConstraintFactory factory) {
        return count(
                "Lateness",
                Goal.COST,
                late(factory),
                slot -> slot.crew().size()
                        * Goal.scaled(slot.terms().objective().latenessOrZero() * Minutes.of(slot.lateness())));
    }

    Constraint greatestLateness(ConstraintFactory factory) {
        return late(factory)
                .groupBy(ConstraintCollectors.<Slot, Long>max(Rules::costAsTheLatest))
                .penalizeLong(Goal.COST.weight(), Long::longValue)
                .asConstraint("Greatest lateness");
    }

    private static Long costAsTheLatest(Slot slot) {
        return Goal.scaled(slot.terms().objective().maxLateness() * Minutes.of(slot.lateness()));
    }

    private static UniConstraintStream<Slot> visits(ConstraintFactory factory) {
        return factory.forEach(Slot.class).filter(slot -> !slot.isBreak());
    }

    private static UniConstraintStream<Slot> breaks(ConstraintFactory factory) {
        return factory.forEach(Slot.class).filter(Slot::isBreak);
    }

    private static UniConstraintStream<Slot> uncovered(ConstraintFactory factory) {
        return factory.forEach(Slot.class).filter(slot -> slot.emptySeats() > 0);
    }

    private static UniConstraintStream<Slot> late(ConstraintFactory factory) {
        return factory.forEach(Slot.class).filter(slot -> slot.lateness() > 0);
    }

    private static UniConstraintStream<Duty> seats(ConstraintFactory factory) {
        return factory.forEach(Duty.class).filter(duty -> !duty.isBreak());
    }

    private static UniConstraintStream<Duty> disallowed(ConstraintFactory factory) {
        return seats(factory).filter(duty -> !duty.allows(duty.tour()));
    }

    private static UniConstraintStream<Duty> lastDuties(ConstraintFactory factory) {
        return factory.forEach(Duty.class).filter(Duty::endsWork);
    }

    private static Constraint forbid(String name, UniConstraintStream<?> offenders) {
        return offenders.penalize(Goal.VALIDITY.weight()).asConstraint(name);
    }

    private static <T> Constraint count(
            String name, Goal goal, UniConstraintStream<T> items, ToLongFunction<T> amount) {
        return items.penalizeLong(goal.weight(), amount).asConstraint(name);
    }
}
