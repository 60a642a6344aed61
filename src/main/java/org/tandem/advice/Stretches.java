package org.tandem.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Situation;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.placing.Booking;
import org.tandem.placing.Cover;
import org.tandem.placing.Phrases;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Contradictions;
import org.tandem.timing.Precedence;

/** The remedies that give up some minutes: of a window, of the visit or of a shift. Each gives up the fewest that work. */
final class Stretches {
    /** Beyond this, it is another appointment or another shift. */
    static final int MOST_MINUTES = 120;

    /** People agree such things in fives. */
    static final int STEP = 5;

    private final Draft draft;
    private final Day day;
    private final DayClock clock;
    private final Situation situation;
    private final Visit visit;

    Stretches(Draft draft, Situation situation, Visit visit) {
        this.draft = draft;
        this.day = draft.day();
        this.clock = day.clock();
        this.situation = situation;
        this.visit = visit;
    }

    List<Concession> all() {
        return Stream.of(
                        widened(true),
                        widened(false),
                        least(visit.duration() / 2 / Minutes.ONE, this::shortened),
                        least(MOST_MINUTES, minutes -> extended(minutes, true)),
                        least(MOST_MINUTES, minutes -> extended(minutes, false)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** By bisection, since what works with some minutes works with more. */
    private static Optional<Concession> least(long most, LongFunction<Optional<Concession>> attempt) {
        long fails = 0;
        long works = most / STEP;
        Optional<Concession> best = works == 0 ? Optional.empty() : attempt.apply(works * STEP);
        while (best.isPresent() && works - fails > 1) {
            long middle = (fails + works) / 2;
            Optional<Concession> found = attempt.apply(middle * STEP);
            if (found.isPresent()) {
                best = found;
                works = middle;
            } else {
                fails = middle;
            }
        }
        return best;
    }

    private Optional<Concession> widened(boolean later) {
        return IntStream.range(0, visit.pin().start() == null ? visit.windows().size() : 0)
                .filter(index ->
                        !later || !Minutes.isNever(visit.windows().get(index).latest()))
                .mapToObj(index -> least(
                        later
                                ? MOST_MINUTES
                                : Math.min(
                                        MOST_MINUTES, visit.windows().get(index).earliest() / Minutes.ONE),
                        minutes -> widened(index, minutes, later)))
                .flatMap(Optional::stream)
                .min(Comparator.comparingLong(Concession::minutes));
    }

    private Optional<Concession> widened(int index, long minutes, boolean later) {
        List<Window> windows = new ArrayList<>(visit.windows());
        Window window = windows.get(index);
        long edge = later ? window.latest() + minutes * Minutes.ONE : window.earliest() - minutes * Minutes.ONE;
        windows.set(index, later ? new Window(window.earliest(), edge) : new Window(edge, window.latest()));
        String action = "Widen the window by %d min, to start %s %s"
                .formatted(minutes, later ? "by" : "from", clock.show(edge));
        return covered(day.with(visit.withWindows(windows)))
                .map(after -> new Concession(Remedy.Type.WIDEN_WINDOW, amount(minutes, later), minutes, action, after));
    }

    private Optional<Concession> shortened(long minutes) {
        long duration = visit.duration() - minutes * Minutes.ONE;
        Day changed = day.with(visit.withDuration(duration));
        List<AllowedStarts> allowed = changed.visits().stream()
                .map(each -> AllowedStarts.of(each, day.objective()))
                .toList();
        if (!Contradictions.among(allowed, Precedence.allOf(changed)).isEmpty()) {
            return Optional.empty();
        }
        String action =
                "Shorten the %s by %d min, to %s min".formatted(day.kind().visits(1), minutes, Minutes.text(duration));
        return covered(changed)
                .map(after -> new Concession(Remedy.Type.SHORTEN_VISIT, "" + minutes, minutes, action, after));
    }

    /** Extends every shift to see who would be asked, and then only as few of theirs as will do. */
    private Optional<Concession> extended(long minutes, boolean later) {
        List<Worker> willing = day.workers().stream()
                .filter(worker -> !worker.isOff() && !worker.sick())
                .filter(worker -> later
                        ? !Minutes.isNever(worker.shiftEnd())
                        : worker.shiftStart() >= Math.max(situation.now(), minutes * Minutes.ONE))
                .toList();
        List<String> crew = covered(withLonger(willing, minutes, later))
                .map(after -> Booking.of(after.schedule(), visit.id()).workers())
                .orElse(List.of());
        List<Worker> asked =
                willing.stream().filter(worker -> crew.contains(worker.id())).toList();
        return Stream.concat(asked.stream().map(List::of), Stream.of(asked).filter(all -> all.size() > 1))
                .flatMap(some ->
                        covered(withLonger(some, minutes, later))
                                .map(after -> extension(some, minutes, later, after))
                                .stream())
                .findFirst();
    }

    private Day withLonger(List<Worker> workers, long minutes, boolean later) {
        Set<String> ids = workers.stream().map(Worker::id).collect(Collectors.toSet());
        long more = minutes * Minutes.ONE;
        return day.withWorkers(day.workers()
                .changed(worker -> ids.contains(worker.id())
                        ? worker.withShift(
                                worker.shiftStart() - (later ? 0 : more), worker.shiftEnd() + (later ? more : 0))
                        : worker));
    }

    private Concession extension(List<Worker> workers, long minutes, boolean later, Draft after) {
        Worker first = after.day().workers().byId(workers.get(0).id());
        String action = workers.size() == 1
                ? "Extend %s’s shift by %d min, to %s"
                        .formatted(
                                first.name(),
                                minutes,
                                later
                                        ? "end at " + clock.show(first.shiftEnd())
                                        : "start at " + clock.show(first.shiftStart()))
                : "Extend the shifts of %s to %s"
                        .formatted(
                                new Phrases(day).names(workers),
                                (later ? "end %d min later" : "start %d min earlier").formatted(minutes));
        String details =
                amount(minutes, later) + ":" + workers.stream().map(Worker::id).collect(Collectors.joining(","));
        return new Concession(Remedy.Type.EXTEND_SHIFT, details, minutes * workers.size(), action, after);
    }

    private static String amount(long minutes, boolean later) {
        return (later ? "later:" : "earlier:") + minutes;
    }

    private Optional<Draft> covered(Day changed) {
        return new Cover(new Draft(changed, draft.schedule()), situation).of(visit.id());
    }
}
