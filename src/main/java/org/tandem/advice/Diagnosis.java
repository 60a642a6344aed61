package org.tandem.advice;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Uncovered;
import org.tandem.day.Uncovered.Reason;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.placing.Phrases;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Breaks;
import org.tandem.timing.Seating;

/**
 * Whether anybody ever could cover a visit, whatever else is planned. The workers are sifted by skill, by road and by
 * shift, and the first sieve that leaves too few for the seats is the reason.
 */
final class Diagnosis {
    private final Day day;
    private final Visit visit;
    private final AllowedStarts starts;
    private final Phrases say;

    private final List<Prospect> skilled;
    private final List<Prospect> withRoad;
    private final List<Prospect> able;

    Diagnosis(Day day, Visit visit, AllowedStarts starts, Function<Worker, List<Breaks>> breakOrders) {
        this.day = day;
        this.visit = visit;
        this.starts = starts;
        this.say = new Phrases(day);
        skilled = day.workers().stream()
                .filter(visit::allows)
                .map(worker -> new Prospect(day, worker, breakOrders.apply(worker), visit))
                .toList();
        withRoad = those(skilled, Prospect::hasRoad);
        able = those(withRoad, prospect -> prospect.hasCapacity() && prospect.firstStart(starts) != null);
    }

    /** The workers who could take a seat if they had nothing else to do. */
    List<Worker> ableWorkers() {
        return workersOf(able);
    }

    /** Why nobody ever could fill all seats, or null if somebody could. */
    @Nullable
    Uncovered obstacle() {
        if (!suffice(skilled)) {
            return new Uncovered(visit.id(), Reason.NO_SKILL, lackOfSkill());
        }
        if (!suffice(withRoad)) {
            return new Uncovered(visit.id(), Reason.UNREACHABLE, lackOfRoad());
        }
        if (!suffice(able) || !canMeet()) {
            return new Uncovered(visit.id(), Reason.OUTSIDE_SHIFTS, lackOfTime());
        }
        return null;
    }

    /** Whether there is one start that enough of the able workers could all make. */
    private boolean canMeet() {
        if (visit.seats() == 1) {
            return true;
        }
        for (long time = starts.first(); ; ) {
            long from = time;
            AllowedStarts later = starts.within(from, Minutes.NEVER);
            if (suffice(those(able, prospect -> Objects.equals(prospect.firstStart(later), from)))) {
                return true;
            }
            var next = able.stream()
                    .map(prospect -> prospect.firstStart(later))
                    .filter(start -> start != null && start > from)
                    .min(Long::compare);
            if (next.isEmpty()) {
                return false;
            }
            time = next.get();
        }
    }

    private String lackOfSkill() {
        int[] seating = Seating.of(visit, workersOf(skilled));
        int seat = IntStream.range(0, seating.length)
                .filter(each -> seating[each] == Seating.EMPTY)
                .findFirst()
                .orElseThrow();
        List<String> skills = visit.needs().get(seat);
        List<Worker> having = day.workers().stream()
                .filter(worker -> worker.skills().containsAll(skills))
                .toList();
        List<Worker> allowed =
                having.stream().filter(worker -> visit.allows(worker, seat)).toList();
        String needs = say.needs(visit);
        if (having.isEmpty()) {
            String has = skills.isEmpty() ? "is on duty" : "on duty has " + Phrases.list(skills);
            return needs + "; no " + day.kind().workers(1) + " " + has + ".";
        }
        if (allowed.isEmpty()) {
            return needs + "; " + say.subject(having, "could take it") + " barred from it.";
        }
        return needs + "; only " + say.names(workersOf(skilled)) + " may take it.";
    }

    private String lackOfRoad() {
        return withRoad.isEmpty()
                ? "No road leads there and back for any " + day.kind().workers(1)
                        + " who could take it. Check the place."
                : say.needs(visit) + "; only " + say.names(workersOf(withRoad)) + " can get there and back by road.";
    }

    private String lackOfTime() {
        String needs = say.needs(visit);
        if (withRoad.stream().noneMatch(Prospect::hasCapacity)) {
            return "Its load is more than any " + day.kind().workers(1) + " who could take it can carry.";
        }
        String when = "a start " + say.when(starts);
        if (suffice(able)) {
            return needs + "; their shifts and breaks leave no time at which they could all start.";
        }
        if (!able.isEmpty()) {
            return needs + "; only " + say.names(workersOf(able)) + " could make " + when + ".";
        }
        boolean breaksToBlame = withRoad.stream().anyMatch(prospect -> prospect.fitsWithoutBreaks(starts));
        return needs + "; no " + day.kind().workers(1) + " who could take it has room in their shift for " + when
                + (breaksToBlame ? " beside their breaks." : ", travel included.") + nextMorningHint();
    }

    /** "01:00" is the night before a shift that starts at 22:00, which is seldom what was meant. */
    private String nextMorningHint() {
        Window window = starts.windows().get(0);
        if (Minutes.isNever(window.latest())) {
            return "";
        }
        long from = day.clock().nextDay(window.earliest());
        long to = day.clock().nextDay(window.latest());
        boolean inANightShift = workersOf(withRoad).stream()
                .anyMatch(worker -> window.latest() < worker.shiftStart()
                        && worker.shiftEnd() != Minutes.NEVER
                        && from <= worker.shiftEnd()
                        && worker.shiftStart() <= to);
        return inANightShift
                ? " If the next morning is meant, write it as " + day.clock().spell(from) + "."
                : "";
    }

    private boolean suffice(List<Prospect> prospects) {
        return Seating.mostFilled(visit, workersOf(prospects)) == visit.seats();
    }

    private static List<Prospect> those(List<Prospect> prospects, Predicate<Prospect> test) {
        return prospects.stream().filter(test).toList();
    }

    private static List<Worker> workersOf(List<Prospect> prospects) {
        return prospects.stream().map(Prospect::worker).toList();
    }
}
