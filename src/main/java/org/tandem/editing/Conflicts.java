package org.tandem.editing;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tandem.day.Day;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Contradictions;
import org.tandem.timing.Precedence;
import org.tandem.timing.Seating;

/** Finds what no plan could honour, which a day file would be refused for, and says it by name. */
final class Conflicts {
    private Conflicts() {}

    /** Why the pinned workers cannot all be on the visit. */
    static Optional<String> ofPinnedWorkers(Day day, Visit visit) {
        List<Worker> pinned =
                visit.pin().workers().stream().map(day.workers()::byId).toList();
        if (Seating.mostFilled(visit, pinned) == pinned.size()) {
            return Optional.empty();
        }
        String names = pinned.stream().map(Worker::name).collect(Collectors.joining(" and "));
        String cause = "without the skills for it";
        if (pinned.size() > visit.seats()) {
            cause = "which takes only " + visit.seats();
        } else if (!Collections.disjoint(visit.barred(), visit.pin().workers())) {
            cause = "in spite of a bar";
        }
        return Optional.of(names + " would be pinned to " + visit.label() + ", " + cause + ".");
    }

    /** The first such conflict on any visit. */
    static Optional<String> ofPinnedWorkers(Day day) {
        return day.visits().stream()
                .flatMap(visit -> ofPinnedWorkers(day, visit).stream())
                .findFirst();
    }

    /** Why no start times satisfy the windows and the dependencies. */
    static Optional<String> ofDependencies(Day day) {
        List<AllowedStarts> allowed = day.visits().stream()
                .map(visit -> AllowedStarts.of(visit, day.objective()))
                .toList();
        List<Precedence> precedences = day.dependencies().stream()
                .flatMap(dependency -> Precedence.of(dependency, day.visits()).stream())
                .toList();
        return Contradictions.among(allowed, precedences).stream()
                .findFirst()
                .map(contradiction -> sentence(day, contradiction, allowed));
    }

    private static String sentence(Day day, Contradictions.Contradiction found, List<AllowedStarts> allowed) {
        List<String> names = found.visits().stream()
                .map(visit -> day.visits().get(visit).label())
                .toList();
        if (!(found instanceof Contradictions.Squeeze squeeze)) {
            return "The links between " + String.join(" and ", names) + " would contradict each other.";
        }
        int last = names.size() - 1;
        ClockText times = new ClockText(day.clock());
        return "Because of %s, %s could not start before %s, but must start by %s."
                .formatted(
                        String.join(" and ", names.subList(0, last)),
                        names.get(last),
                        times.show(squeeze.needed()),
                        times.show(allowed.get(found.visits().get(last)).last()));
    }
}
