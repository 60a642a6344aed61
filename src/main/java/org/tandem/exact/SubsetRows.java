package org.tandem.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tandem.colgen.Limit;
import org.tandem.colgen.Mix;

/** Finds violated {@link SubsetRow}s, and keeps those that are in force. */
final class SubsetRows {
    private static final int MOST = 128;
    private static final int MOST_A_ROUND = 25;
    private static final int MOST_A_VISIT_A_ROUND = 3;
    private static final double LEAST_VIOLATION = 0.1;

    private record Triple(int a, int b, int c, double total) {}

    private final Visits visits;
    private final List<SubsetRow> rows = new ArrayList<>();

    SubsetRows(Visits visits) {
        this.visits = visits;
    }

    List<Limit<Choice>> limits() {
        return rows.stream().map(row -> Limit.atMost(row, 1)).toList();
    }

    /** Adds the most violated rows, in place of those that the mix leaves slack. Says if it added any. */
    boolean separate(Mix<Choice> mix) {
        List<Mix.Share<Choice>> paths = mix.shares().stream()
                .filter(share -> share.column() instanceof Path && share.amount() < 1 - Mix.WHOLE)
                .toList();
        List<Triple> violated = violatedTriples(paths);
        if (violated.isEmpty()) {
            return false;
        }
        rows.removeIf(row -> mix.total(row) < 1 - Mix.WHOLE);
        int[] uses = new int[visits.count];
        int added = 0;
        for (Triple triple : violated) {
            boolean fresh = Math.max(uses[triple.a], Math.max(uses[triple.b], uses[triple.c])) < MOST_A_VISIT_A_ROUND;
            if (fresh && added < MOST_A_ROUND && rows.size() < MOST) {
                add(triple, paths);
                uses[triple.a]++;
                uses[triple.b]++;
                uses[triple.c]++;
                added++;
            }
        }
        return added > 0;
    }

    private List<Triple> violatedTriples(List<Mix.Share<Choice>> paths) {
        double[][] together = new double[visits.count][visits.count];
        BitSet[] takenBy = new BitSet[visits.count];
        Arrays.setAll(takenBy, visit -> new BitSet());
        for (int index = 0; index < paths.size(); index++) {
            int[] route = Arrays.stream(((Path) paths.get(index).column()).visits)
                    .filter(visit -> visits.day.visits().get(visit).seats() == 1)
                    .toArray();
            for (int a : route) {
                takenBy[a].set(index);
                for (int b : route) {
                    together[a][b] += paths.get(index).amount();
                }
            }
        }
        List<Triple> violated = new ArrayList<>();
        for (int a = 0; a < visits.count; a++) {
            for (int b = a + 1; b < visits.count; b++) {
                for (int c = b + 1; c < visits.count && together[a][b] > 0; c++) {
                    double total = together[a][b] + together[a][c] + together[b][c];
                    if (total > 1 + LEAST_VIOLATION) {
                        for (int i = takenBy[a].nextSetBit(0); i >= 0; i = takenBy[a].nextSetBit(i + 1)) {
                            total -= takenBy[b].get(i) && takenBy[c].get(i)
                                    ? 2 * paths.get(i).amount()
                                    : 0;
                        }
                    }
                    if (total > 1 + LEAST_VIOLATION) {
                        violated.add(new Triple(a, b, c, total));
                    }
                }
            }
        }
        violated.sort(Comparator.comparingDouble(triple -> -triple.total));
        return violated;
    }

    /** The memory is just what the mix's paths need in order to count, and what an earlier row on the three had. */
    private void add(Triple triple, List<Mix.Share<Choice>> paths) {
        BitSet three = new BitSet();
        List.of(triple.a, triple.b, triple.c).forEach(three::set);
        BitSet memory = (BitSet) three.clone();
        for (Mix.Share<Choice> share : paths) {
            int[] route = ((Path) share.column()).visits;
            int[] hits = IntStream.range(0, route.length)
                    .filter(position -> three.get(route[position]))
                    .toArray();
            for (int position = hits.length < 2 ? 0 : hits[0]; hits.length >= 2 && position < hits[1]; position++) {
                memory.set(route[position]);
            }
        }
        rows.stream().filter(row -> row.visits().equals(three)).forEach(row -> memory.or(row.memory()));
        rows.removeIf(row -> row.visits().equals(three));
        rows.add(new SubsetRow(three, memory));
    }
}
