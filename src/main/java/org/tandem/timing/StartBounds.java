package org.tandem.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tandem.day.Day;

/** Narrows each visit's allowed starts to what its dependencies leave, before any route is drawn. */
public final class StartBounds {
    private StartBounds() {}

    /** The narrowed starts of each visit, in the day's order. The day must be free of {@link Contradictions}. */
    public static List<AllowedStarts> of(Day day) {
        List<AllowedStarts> allowed = day.visits().stream()
                .map(visit -> AllowedStarts.of(visit, day.objective()))
                .toList();
        List<Precedence> precedences = Precedence.allOf(day);
        if (!Contradictions.among(allowed, precedences).isEmpty()) {
            throw new IllegalArgumentException("The day's dependencies contradict each other or the windows");
        }
        return narrow(allowed, precedences).orElseThrow();
    }

    /** Empty if some visit is left with no start. The precedences must hold no {@link Contradictions.Loop}. */
    public static Optional<List<AllowedStarts>> narrow(List<AllowedStarts> allowed, List<Precedence> precedences) {
        if (allowed.stream().anyMatch(AllowedStarts::isEmpty)) {
            return Optional.empty();
        }
        List<AllowedStarts> narrowed = new ArrayList<>(allowed);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Precedence link : precedences) {
                AllowedStarts before = narrowed.get(link.before());
                AllowedStarts after = narrowed.get(link.after());
                if (before.first() + link.gap() > after.last()) {
                    return Optional.empty();
                }
                if (before.first() + link.gap() > after.first()) {
                    narrowed.set(link.after(), after.within(before.first() + link.gap(), after.last()));
                    changed = true;
                }
                if (before.last() + link.gap() > after.last()) {
                    narrowed.set(link.before(), before.within(before.first(), after.last() - link.gap()));
                    changed = true;
                }
            }
        }
        return Optional.of(narrowed);
    }
}
