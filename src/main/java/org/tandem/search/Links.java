package org.tandem.search;

import java.util.List;
import org.tandem.timing.Precedence;

/** The precedences at each node, packed: those of a node run from {@code first[node]} up to {@code first[node + 1]}. */
final class Links {
    final int[] first;
    final int[] other;
    final long[] gap;

    private Links(int nodes, List<Precedence> precedences) {
        first = new int[nodes + 1];
        other = new int[precedences.size()];
        gap = new long[precedences.size()];
        precedences.forEach(link -> first[link.before() + 1]++);
        for (int node = 0; node < nodes; node++) {
            first[node + 1] += first[node];
        }
        int[] free = first.clone();
        for (Precedence link : precedences) {
            int slot = free[link.before()]++;
            other[slot] = link.after();
            gap[slot] = link.gap();
        }
    }

    /** For each node, the nodes that must start at least a gap after it. */
    static Links outgoing(int nodes, List<Precedence> precedences) {
        return new Links(nodes, precedences);
    }

    /** For each node, the nodes that must start at least a gap before it. */
    static Links incoming(int nodes, List<Precedence> precedences) {
        return new Links(
                nodes,
                precedences.stream()
                        .map(link -> new Precedence(/* before= */ link.after(), /* after= */ link.before(), link.gap()))
                        .toList());
    }

    int countAt(int node) {
        return first[node + 1] - first[node];
    }
}
