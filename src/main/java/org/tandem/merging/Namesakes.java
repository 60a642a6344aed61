package org.tandem.merging;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Visit;

/**
 * Recognises visits in a spreadsheet that has no ids. Their made-up ids hold the earliest start, so an edit of that
 * would read as one visit gone and another added, and the visit would lose its worker and its pins.
 */
final class Namesakes {
    private Namesakes() {}

    /** The file, in which a client's new visits have the ids of those that went, if there are as many of each. */
    static Day recognised(Day origin, Day file) {
        Map<String, List<Visit>> gone = onlyIn(origin, file);
        Map<String, String> ids = new HashMap<>();
        onlyIn(file, origin).forEach((client, added) -> {
            List<Visit> earlier = gone.getOrDefault(client, List.of());
            for (int i = 0; earlier.size() == added.size() && i < added.size(); i++) {
                ids.put(added.get(i).id(), earlier.get(i).id());
            }
        });
        UnaryOperator<String> known = id -> ids.getOrDefault(id, id);
        return file.withVisits(file.visits().changed(visit -> visit.withId(known.apply(visit.id()))))
                .withDependencies(file.dependencies().stream()
                        .map(tie -> new Dependency(
                                known.apply(tie.first()),
                                known.apply(tie.second()),
                                tie.timing(),
                                tie.differentWorkers()))
                        .toList());
    }

    private static Map<String, List<Visit>> onlyIn(Day day, Day other) {
        return day.visits().stream()
                .filter(visit -> !other.visits().has(visit.id()))
                .sorted(Comparator.comparingLong(visit -> visit.windows().get(0).earliest()))
                .collect(Collectors.groupingBy(visit -> Objects.requireNonNullElse(visit.client(), visit.place())));
    }
}
