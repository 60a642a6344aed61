package org.tandem.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.timing.Precedence;

/** The precedences between visits, those that follow from chains of them included, and what they mean for a route. */
final class Ties {
    /** As the day gives them. */
    final List<Precedence> given;

    /** For each visit, the tightest precedence to each visit that a chain leads to, itself included. */
    final List<List<Precedence>> from = new ArrayList<>();

    /** The same precedences by the visit that comes after. */
    final List<List<Precedence>> into = new ArrayList<>();

    /** For each visit, those that the same worker can never take afterwards, itself included. */
    final long[][] notAfter;

    private final Day day;

    Ties(Day day) {
        this.day = day;
        int visits = day.visits().size();
        given = Precedence.allOf(day);
        notAfter = new long[visits][];
        Map<Integer, List<Precedence>> outgoing = new HashMap<>();
        given.forEach(link -> outgoing.computeIfAbsent(link.before(), visit -> new ArrayList<>())
                .add(link));
        for (int visit = 0; visit < visits; visit++) {
            from.add(derive(visit, outgoing));
            into.add(new ArrayList<>());
            notAfter[visit] = Bits.empty(visits);
            Bits.add(notAfter[visit], visit);
        }
        for (List<Precedence> links : from) {
            for (Precedence link : links) {
                into.get(link.after()).add(link);
                if (day.visits().get(link.after()).duration() + link.gap() > 0) {
                    Bits.add(notAfter[link.after()], link.before());
                }
            }
        }
        for (Dependency dependency : day.dependencies()) {
            int first = day.visits().positionOf(dependency.first());
            int second = day.visits().positionOf(dependency.second());
            if (dependency.differentWorkers()) {
                Bits.add(notAfter[first], second);
                Bits.add(notAfter[second], first);
            }
        }
    }

    /** The longest chains from the visit. */
    private static List<Precedence> derive(int visit, Map<Integer, List<Precedence>> outgoing) {
        Map<Integer, Long> gaps = new TreeMap<>(Map.of(visit, 0L));
        List<Precedence> reached = new ArrayList<>(List.of(new Precedence(visit, visit, 0)));
        for (int i = 0; i < reached.size(); i++) {
            Precedence chain = reached.get(i);
            for (Precedence link : outgoing.getOrDefault(chain.after(), List.of())) {
                long gap = chain.gap() + link.gap();
                if (gap > gaps.getOrDefault(link.after(), Long.MIN_VALUE)) {
                    gaps.put(link.after(), gap);
                    reached.add(new Precedence(visit, link.after(), gap));
                }
            }
        }
        return gaps.entrySet().stream()
                .map(entry -> new Precedence(visit, entry.getKey(), entry.getValue()))
                .toList();
    }

    /** Whether a dependency touches the visit. */
    boolean isLinked(int visit) {
        return from.get(visit).size() > 1 || into.get(visit).size() > 1;
    }

    /** Whether the visit's start matters to any other route. */
    boolean isShared(int visit) {
        return isLinked(visit) || day.visits().get(visit).seats() > 1;
    }

    /** Whether a worker who takes this long from one visit's start to the next's breaks a precedence by that alone. */
    boolean forbidsArc(int visit, int next, long apart) {
        return Bits.has(notAfter[visit], next)
                || into.get(visit).stream().anyMatch(link -> link.before() == next && apart + link.gap() > 0);
    }
}
