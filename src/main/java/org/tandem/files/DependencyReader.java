package org.tandem.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tandem.day.Catalog;
import org.tandem.day.DayClock;
import org.tandem.day.Dependency;
import org.tandem.day.Objective;
import org.tandem.day.Visit;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Contradictions;
import org.tandem.timing.Contradictions.Contradiction;
import org.tandem.timing.Precedence;

/** Reads the dependencies of a day file, and refuses those that contradict each other or the windows. */
final class DependencyReader {
    private static final List<String> FIELDS =
            List.of("type", "first", "second", "minMinutes", "maxMinutes", "from", "differentWorkers");

    private final DayClock clock;
    private final Objective objective;
    private final Ids visitIds;
    private final Catalog<Visit> soundVisits;

    private final List<Dependency> dependencies = new ArrayList<>();
    private final List<Field> fields = new ArrayList<>();

    /** The positions in those two lists, by the first visit. */
    private final Map<String, List<Integer>> byFirst = new HashMap<>();

    DependencyReader(DayClock clock, Objective objective, Ids visitIds, Catalog<Visit> soundVisits) {
        this.clock = clock;
        this.objective = objective;
        this.visitIds = visitIds;
        this.soundVisits = soundVisits;
    }

    /** The sound dependencies between sound visits. */
    List<Dependency> read(Field list) {
        for (Field item : list.items()) {
            Optional<Dependency> dependency = dependency(item.required());
            if (dependency.isPresent() && dependency.get().visits().stream().allMatch(soundVisits::has)) {
                byFirst.computeIfAbsent(dependency.get().first(), unused -> new ArrayList<>())
                        .add(fields.size());
                dependencies.add(dependency.get());
                fields.add(item);
            }
        }
        List<AllowedStarts> allowed = soundVisits.stream()
                .map(visit -> AllowedStarts.of(visit, objective))
                .toList();
        List<Precedence> precedences = dependencies.stream()
                .flatMap(dependency -> Precedence.of(dependency, soundVisits).stream())
                .toList();
        Contradictions.among(allowed, precedences).forEach(found -> report(found, allowed));
        return dependencies;
    }

    private Optional<Dependency> dependency(Field field) {
        if (!field.isObjectOf(FIELDS)) {
            return Optional.empty();
        }
        Optional<Dependency.Timing> timing = field.get("type")
                .required()
                .oneOf(List.of("together", "overlap", "gap"))
                .flatMap(type -> type.equals("gap") ? gap(field) : Optional.of(withoutGap(field, type)));
        Optional<String> first = visitIds.refer(field.get("first").required());
        Optional<String> second = visitIds.refer(field.get("second").required());
        boolean differentWorkers = field.get("differentWorkers").flag();
        if (first.isEmpty()
                || second.isEmpty()
                || !field.holds(
                        !first.equals(second), "The visit " + Spelling.quote(first.get()) + " depends on itself.")) {
            return Optional.empty();
        }
        return timing.filter(tie -> hasRoom(field, tie, first.get(), second.get()))
                .map(tie -> new Dependency(first.get(), second.get(), tie, differentWorkers));
    }

    private static boolean hasRoom(Field field, Dependency.Timing timing, String first, String second) {
        if (timing instanceof Dependency.Gap gap && gap.min() != null && gap.max() != null && gap.min() > gap.max()) {
            field.complain("The gap between " + Spelling.quoteAll(List.of(first, second))
                    + " has a \"minMinutes\" above its \"maxMinutes\".");
            return false;
        }
        return true;
    }

    private static Dependency.Timing withoutGap(Field field, String type) {
        Stream.of("minMinutes", "maxMinutes", "from")
                .map(field::get)
                .filter(Field::isPresent)
                .forEach(stray -> stray.complain("Only a dependency of the type \"gap\" has this field."));
        return type.equals("together") ? new Dependency.Together() : new Dependency.Overlap();
    }

    private static Optional<Dependency.Timing> gap(Field field) {
        Field min = field.get("minMinutes");
        Field max = field.get("maxMinutes");
        boolean fromEnd =
                field.get("from").oneOf(List.of("start", "end")).orElse("start").equals("end");
        if (!field.holds(min.isPresent() || max.isPresent(), "A gap needs \"minMinutes\", \"maxMinutes\" or both.")) {
            return Optional.empty();
        }
        return Optional.of(new Dependency.Gap(
                Times.signedDuration(min).orElse(null),
                Times.signedDuration(max).orElse(null),
                fromEnd));
    }

    private void report(Contradiction contradiction, List<AllowedStarts> allowed) {
        List<String> visits = contradiction.visits().stream()
                .map(visit -> soundVisits.get(visit).id())
                .toList();
        String what = "The dependencies between " + Spelling.quoteAll(visits) + " contradict ";
        if (contradiction instanceof Contradictions.Squeeze squeeze) {
            int last = visits.size() - 1;
            what += "their windows: %s could not start before %s, but must start by %s."
                    .formatted(
                            Spelling.quote(visits.get(last)),
                            clock.spell(squeeze.needed()),
                            clock.spell(allowed.get(squeeze.visits().get(last)).last()));
        } else {
            what += "each other: no start times satisfy them all.";
        }
        Set<String> involved = Set.copyOf(visits);
        int culprit = visits.stream()
                .flatMap(visit -> byFirst.getOrDefault(visit, List.of()).stream())
                .filter(index -> involved.contains(dependencies.get(index).second()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        fields.get(culprit).complain(what);
    }
}
