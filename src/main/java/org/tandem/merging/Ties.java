package org.tandem.merging;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tandem.day.Day;
import org.tandem.day.Dependency;

/** A day's dependencies, by the pair of visits that they tie. */
final class Ties {
    private final Map<List<String>, List<Dependency>> byPair;

    Ties(Day day) {
        byPair = day.dependencies().stream()
                .collect(Collectors.groupingBy(Dependency::visits, LinkedHashMap::new, Collectors.toList()));
    }

    List<Dependency> of(List<String> pair) {
        return byPair.getOrDefault(pair, List.of());
    }

    Set<List<String>> differingFrom(Ties other) {
        Set<List<String>> pairs = new LinkedHashSet<>(byPair.keySet());
        pairs.addAll(other.byPair.keySet());
        pairs.removeIf(pair -> of(pair).equals(other.of(pair)));
        return pairs;
    }
}
