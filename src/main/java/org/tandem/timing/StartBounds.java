package org.tandem.timing;

import java.util.ArrayList;
import java.util.List;
import org.tandem.day.Day;

/** Narrows each visit's allowed starts to what its dependencies leave, before any route is drawn. */
public final class StartBounds {
    private StartBounds() {}

    /** The narrowed starts of each visit, in the day's order. The day must be free of {@link Contradictions}. */
    public static List<AllowedStarts> of(Day day) {
        List<AllowedStarts> allowed = day.visits().stream()
                .map(visit -> AllowedStarts.of(visit, day.objective()))
                .toList();
        long[] earliest = allowed.stream().mapToLong(AllowedStarts::first).toArray();
        long[] latest = allowed.stream().mapToLong(AllowedStarts::last).toArray();
        List<Precedence> precedences = Precedence.allOf(day);
        if (!Contradictions.among(allowed, precedences).isEmpty()) {
            throw new IllegalArgumentException("The day's dependencies contradict each other or the windows");
        }

        for (boolean changed = true; changed; ) {
            changed = false;
            for (Precedence precedence : precedences) {
                int before = precedence.before();
                int after = precedence.after();
                if (earliest[before] + precedence.gap() > earliest[after]) {
                    earliest[after] = allowed.get(after).firstFrom(earliest[before] + precedence.gap());
                    changed = true;
                }
                if (latest[before] + precedence.gap() > latest[after]) {
                    latest[before] = allowed.get(before).lastUpTo(latest[after] - precedence.gap());
                    changed = true;
                }
            }
        }

        List<AllowedStarts> narrowed = new ArrayList<>();
        for (int visit = 0; visit < allowed.size(); visit++) {
            narrowed.add(allowed.get(visit).within(earliest[visit], latest[visit]));
        }
        return narrowed;
    }
}
