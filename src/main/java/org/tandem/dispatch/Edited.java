package org.tandem.dispatch;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Plan;
import org.tandem.day.Uncovered;

/**
 * What a stored change left.
 *
 * @param uncovered the visits that were covered, and now have an empty seat
 */
public record Edited(OpenDay day, List<String> uncovered) {
    static Edited between(OpenDay before, OpenDay after) {
        return new Edited(after, lost(before, after.plan()));
    }

    static List<String> lost(OpenDay before, @Nullable Plan after) {
        if (before.plan() == null || after == null) {
            return List.of();
        }
        Set<String> wasUncovered = before.plan().schedule().reserved().keySet();
        return after.uncovered().stream()
                .map(Uncovered::visit)
                .filter(visit -> before.day().visits().has(visit) && !wasUncovered.contains(visit))
                .toList();
    }
}
