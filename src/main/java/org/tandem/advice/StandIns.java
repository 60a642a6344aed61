package org.tandem.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Situation;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.placing.Booking;
import org.tandem.placing.Cover;
import org.tandem.placing.Phrases;

/** The remedy that brings in people for one visit alone. They come straight to it, so they have no travel. */
final class StandIns {
    private final Draft draft;
    private final Day day;
    private final Situation situation;
    private final Visit visit;

    StandIns(Draft draft, Situation situation, Visit visit) {
        this.draft = draft;
        this.day = draft.day();
        this.situation = situation;
        this.visit = visit;
    }

    /** One stand-in if the staff can take the other seats, or else one for all seats but one, or one for each. */
    Optional<Concession> fewest() {
        if (isOffTheRoads()) {
            return Optional.empty();
        }
        List<List<String>> empty = new ArrayList<>(visit.needs());
        draft.schedule().routes().stream()
                .flatMap(route -> route.calls().stream())
                .filter(call -> call.visit().equals(visit.id()))
                .forEach(call -> empty.remove(visit.needs().get(call.seat())));
        List<List<List<String>>> crews = new ArrayList<>();
        empty.forEach(skills -> crews.add(List.of(skills)));
        for (int staffed = 0; staffed < empty.size() && empty.size() > 2; staffed++) {
            List<List<String>> others = new ArrayList<>(empty);
            others.remove(staffed);
            crews.add(others);
        }
        crews.add(empty);
        return crews.stream()
                .distinct()
                .flatMap(skills -> bringIn(skills).stream())
                .findFirst();
    }

    /** A stand-in has no leg that could fail, so the staff's ways there must speak for theirs. */
    private boolean isOffTheRoads() {
        return !day.workers().isEmpty()
                && day.workers().stream().noneMatch(worker -> new Prospect(day, worker, List.of(), visit).hasRoad());
    }

    private Optional<Concession> bringIn(List<List<String>> skills) {
        Day staffed = day;
        for (List<String> each : skills) {
            staffed = staffed.with(standIn(staffed, each));
        }
        return new Cover(new Draft(staffed, draft.schedule()), situation)
                .of(visit.id(), worker -> !day.workers().has(worker.id()))
                .map(this::booked);
    }

    /** On call from the next round minute. */
    private Worker standIn(Day staffed, List<String> skills) {
        int number = 1;
        while (staffed.workers().has("stand-in-" + number)) {
            number++;
        }
        long step = Stretches.STEP * Minutes.ONE;
        long from = (Math.max(0, situation.now()) + step - 1) / step * step;
        String mode = day.travel().keySet().stream()
                .max(Comparator.comparing(Worker.CAR::equals))
                .orElse(Worker.CAR);
        Set<String> teams = new Teams(draft).of(visit);
        return new Worker(
                "stand-in-" + number,
                "Stand-in " + number,
                teams.size() == 1 ? teams.iterator().next() : null,
                skills,
                mode,
                from,
                Minutes.NEVER,
                null,
                null,
                Double.POSITIVE_INFINITY,
                List.of());
    }

    /** Keeps the stand-ins who got a seat, for the whole minutes that the visit takes. */
    private Concession booked(Draft covered) {
        Booking booking = Booking.of(covered.schedule(), visit.id());
        long from = booking.start() / Minutes.ONE * Minutes.ONE;
        long to = (booking.start() + Math.max(1, visit.duration()) + Minutes.ONE - 1) / Minutes.ONE * Minutes.ONE;
        Day staffed = day;
        List<String> wanted = new ArrayList<>();
        for (String id : booking.workers()) {
            if (!day.workers().has(id)) {
                Worker standIn = covered.day().workers().byId(id);
                staffed = staffed.with(standIn.withShift(from, to));
                wanted.add(
                        "a stand-in" + (standIn.skills().isEmpty() ? "" : " with " + Phrases.list(standIn.skills())));
            }
        }
        String who = wanted.size() > 1 && Set.copyOf(wanted).size() == 1
                ? wanted.get(0).replaceFirst("a stand-in", wanted.size() + " stand-ins")
                : Phrases.list(wanted);
        String action = "Bring in %s for %s–%s"
                .formatted(who, day.clock().show(from), day.clock().show(to));
        return new Concession(
                Remedy.Type.STAND_IN,
                wanted.size() + ":" + day.clock().spell(from),
                0,
                action,
                new Draft(staffed, covered.schedule()));
    }
}
