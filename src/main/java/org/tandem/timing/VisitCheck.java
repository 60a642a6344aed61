package org.tandem.timing;

import static org.tandem.timing.Checker.TOLERANCE;

import java.util.ArrayList;
import java.util.List;
import org.tandem.day.Day;
import org.tandem.day.Visit;
import org.tandem.timing.Crew.Member;
import org.tandem.timing.Fault.Rule;

/** The rules that concern one visit: its seats, its skills, its pins and its start. */
final class VisitCheck {
    private final Day day;
    private final Crew crew;
    private final Visit visit;
    private final List<Fault> faults = new ArrayList<>();

    private VisitCheck(Day day, Crew crew) {
        this.day = day;
        this.crew = crew;
        this.visit = crew.visit();
    }

    static List<Fault> faultsOf(Day day, Crew crew) {
        VisitCheck check = new VisitCheck(day, crew);
        check.seats();
        check.workers();
        Long start = crew.start();
        if (start != null) {
            check.start(start);
        }
        return check.faults;
    }

    private void seats() {
        List<Member> members = crew.members();
        if (members.stream().map(Member::seat).distinct().count() < members.size()) {
            fault(Rule.SEATS, "has a seat that is taken twice");
        }
        if (members.stream().map(member -> member.worker().id()).distinct().count() < members.size()) {
            fault(Rule.SEATS, "has the same worker twice");
        }
        boolean uncovered = crew.emptySeats() > 0;
        if (uncovered && !members.isEmpty() && !visit.partial()) {
            fault(
                    Rule.SEATS,
                    "has %d of %d seats filled, but needs all or none".formatted(members.size(), visit.seats()));
        }
        if (uncovered && visit.required()) {
            fault(Rule.REQUIRED, "is required, but uncovered");
        }
        if (uncovered && !crew.isReserved()) {
            fault(Rule.RESERVATION, "has an empty seat, but is not listed as uncovered with a reserved start");
        }
        if (!uncovered && crew.isReserved()) {
            fault(Rule.RESERVATION, "is listed as uncovered, but has no empty seat");
        }
    }

    private void workers() {
        for (Member member : crew.members()) {
            String worker = member.worker().id();
            if (visit.barred().contains(worker)) {
                fault(Rule.SKILLS, "has " + worker + ", who is barred from it");
            } else if (!visit.allows(member.worker(), member.seat())) {
                fault(Rule.SKILLS, "has " + worker + " on seat " + member.seat() + " without its skills");
            }
        }
        for (String worker : visit.pin().workers()) {
            if (!crew.has(worker)) {
                fault(Rule.PINNED_WORKER, "is pinned to " + worker + ", who is not on it");
            }
        }
    }

    private void start(long start) {
        if (crew.members().stream().anyMatch(member -> Math.abs(member.start() - start) > TOLERANCE)) {
            fault(Rule.SEATS, "has seats that start at different times");
        }
        Long pinned = visit.pin().start();
        if (pinned != null && Math.abs(start - pinned) > TOLERANCE) {
            fault(Rule.PINNED_START, "starts at " + spell(start) + ", but is pinned to " + spell(pinned));
        }
        boolean inWindow = visit.windows().stream()
                .anyMatch(window -> window.earliest() - TOLERANCE <= start && start <= window.latest() + TOLERANCE);
        if (!inWindow && crew.lateness(day.objective()) == 0) {
            fault(Rule.WINDOWS, "starts at " + spell(start) + ", outside its windows");
        }
    }

    private String spell(long time) {
        return day.clock().spell(time);
    }

    private void fault(Rule rule, String predicate) {
        faults.add(new Fault(rule, visit.id() + " " + predicate));
    }
}
