package org.tandem.dispatch;

import java.util.List;
import java.util.Set;
import org.tandem.day.Uncovered;

/**
 * What a stored change left.
 *
 * @param uncovered the visits that were covered, and now have an empty seat
 */
public record Edited(OpenDay day, List<String> uncovered) {
    static Edited between(OpenDay before, OpenDay after) {
        if (before.plan() == null || after.plan() == null) {
            return new Edited(after, List.of());
        }
        Set<String> wasUncovered = before.plan().schedule().reserved().keySet();
        List<String> lost = after.plan().uncovered().stream()
                .map(Uncovered::visit)
                .filter(visit -> before.day().visits().has(visit) && !wasUncovered.contains(visit))
                .toList();
        return new Edited(after, lost);
    }
}
