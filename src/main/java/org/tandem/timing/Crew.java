package org.tandem.timing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Objective;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.day.Worker;

/** The workers that a schedule's routes put on one visit. */
final class Crew {
    record Member(Worker worker, int seat, long start) {}

    private final Visit visit;
    private final @Nullable Long reservedStart;
    private final List<Member> members = new ArrayList<>();

    Crew(Visit visit, @Nullable Long reservedStart) {
        this.visit = visit;
        this.reservedStart = reservedStart;
    }

    void add(Worker worker, Stop.Call call) {
        members.add(new Member(worker, call.seat(), call.start()));
    }

    Visit visit() {
        return visit;
    }

    List<Member> members() {
        return members;
    }

    boolean has(String worker) {
        return members.stream().anyMatch(member -> member.worker().id().equals(worker));
    }

    int emptySeats() {
        return Math.max(0, visit.seats() - members.size());
    }

    boolean isReserved() {
        return reservedStart != null;
    }

    /** When the crew starts or, without one, the reserved start. */
    @Nullable
    Long start() {
        return members.isEmpty() ? reservedStart : Long.valueOf(members.get(0).start());
    }

    long lateness(Objective objective) {
        Long start = start();
        return start != null && objective.allowsLateness() ? Math.max(0, start - visit.due()) : 0;
    }

    static Tally tally(List<Crew> crews, long travel, Objective objective) {
        int seats = 0;
        int empty = 0;
        int uncovered = 0;
        double emptyWeight = 0;
        double points = 0;
        int wished = 0;
        int preferred = 0;
        long lateness = 0;
        long maxLateness = 0;
        for (Crew crew : crews) {
            Visit visit = crew.visit;
            seats += visit.seats();
            empty += crew.emptySeats();
            uncovered += crew.emptySeats() > 0 ? 1 : 0;
            emptyWeight += visit.priority() * crew.emptySeats();
            boolean likesSomeone = visit.likesSomeone();
            for (Member member : crew.members) {
                points += visit.pointsFor(member.worker());
                wished += likesSomeone ? 1 : 0;
                preferred += visit.pointsFor(member.worker()) > 0 ? 1 : 0;
                lateness += crew.lateness(objective);
                maxLateness = Math.max(maxLateness, crew.lateness(objective));
            }
        }
        return new Tally(
                seats, empty, uncovered, emptyWeight, points, wished, preferred, travel, lateness, maxLateness);
    }
}
