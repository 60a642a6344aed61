package org.tandem.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds dependencies that no start times can satisfy, whoever does the visits.
 *
 * <p>Starts are pushed along the precedences until they settle, as in Bellman-Ford. Each remembers which visit pushed
 * it last, so a failure can be traced back to the visits that cause it.
 */
public final class Contradictions {
    private static final int NOBODY = -1;

    /** Visits, numbered in the day's order, whose starts cannot all be chosen. */
    public sealed interface Contradiction {
        List<Integer> visits();
    }

    /** Each visit must follow the one before it, and the first the last, whatever the windows. */
    public record Loop(List<Integer> visits) implements Contradiction {}

    /** Each visit pushes the next, and the last cannot start until {@code needed}, when its windows have closed. */
    public record Squeeze(List<Integer> visits, long needed) implements Contradiction {}

    private final List<AllowedStarts> allowed;
    private final long[] start;
    private final int[] pushedBy;

    private Contradictions(List<AllowedStarts> allowed) {
        this.allowed = allowed;
        this.start = new long[allowed.size()];
        this.pushedBy = new int[allowed.size()];
        Arrays.fill(pushedBy, NOBODY);
    }

    /** One contradiction for each group of linked visits that has any. */
    public static List<Contradiction> among(List<AllowedStarts> allowed, List<Precedence> precedences) {
        Contradictions finder = new Contradictions(allowed);
        List<Contradiction> found = new ArrayList<>();
        for (List<Precedence> group : groups(allowed.size(), precedences)) {
            finder.loopIn(group).or(() -> finder.squeezeIn(group)).ifPresent(found::add);
        }
        return found;
    }

    private static Collection<List<Precedence>> groups(int visits, List<Precedence> precedences) {
        int[] leader = IntStream.range(0, visits).toArray();
        precedences.forEach(link -> leader[leaderOf(leader, link.before())] = leaderOf(leader, link.after()));
        Map<Integer, List<Precedence>> groups = new LinkedHashMap<>();
        for (Precedence link : precedences) {
            groups.computeIfAbsent(leaderOf(leader, link.before()), key -> new ArrayList<>())
                    .add(link);
        }
        return groups.values();
    }

    private static int leaderOf(int[] leader, int visit) {
        int at = visit;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }

    /** Without a loop, no chain of pushes is longer than the group. */
    private Optional<Contradiction> loopIn(List<Precedence> group) {
        int pushed = NOBODY;
        for (int round = 0; round <= group.size() + 1; round++) {
            pushed = NOBODY;
            for (Precedence link : group) {
                if (start[link.before()] + link.gap() > start[link.after()]) {
                    start[link.after()] = start[link.before()] + link.gap();
                    pushedBy[link.after()] = link.before();
                    pushed = link.after();
                }
            }
            if (pushed == NOBODY) {
                return Optional.empty();
            }
        }
        int onLoop = pushedBy[chainTo(pushed).get(0)];
        return Optional.of(new Loop(chainTo(onLoop)));
    }

    private Optional<Contradiction> squeezeIn(List<Precedence> group) {
        for (Precedence link : group) {
            for (int visit : new int[] {link.before(), link.after()}) {
                start[visit] = allowed.get(visit).first();
                pushedBy[visit] = NOBODY;
            }
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Precedence link : group) {
                long needed = start[link.before()] + link.gap();
                if (needed > start[link.after()]) {
                    start[link.after()] = allowed.get(link.after()).firstFrom(needed);
                    pushedBy[link.after()] = link.before();
                    if (start[link.after()] == AllowedStarts.TOO_LATE) {
                        return Optional.of(new Squeeze(chainTo(link.after()), needed));
                    }
                    changed = true;
                }
            }
        }
        return Optional.empty();
    }

    /** The visits whose pushes lead to this one, which comes last. */
    private List<Integer> chainTo(int visit) {
        Set<Integer> seen = new LinkedHashSet<>();
        int at = visit;
        while (at != NOBODY && seen.add(at)) {
            at = pushedBy[at];
        }
        List<Integer> chain = new ArrayList<>(seen);
        Collections.reverse(chain);
        return chain;
    }
}
