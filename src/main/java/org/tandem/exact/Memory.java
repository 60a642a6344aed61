package org.tandem.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tandem.colgen.Mix;
import org.tandem.day.Minutes;

/**
 * Which visits a path remembers that it may not take, at each visit that it comes to.
 *
 * <p>A path that remembered everything would be elementary, but hardly any two could be compared. One that remembers
 * only near neighbours may come back to a visit after a long way round (Baldacci, Mingozzi and Roberti's ng-routes).
 * When the master picks such a path, the visits on that way learn to remember, until every picked path is elementary.
 */
final class Memory {
    private static final int NEIGHBOURS = 8;

    /** For each visit, the bans that last through it. */
    final long[][] kept;

    private final long[][] notAfter;

    Memory(Visits visits, List<WorkerClass> classes) {
        notAfter = visits.ties.notAfter;
        long[] always = Bits.empty(visits.count);
        boolean endless = classes.stream().anyMatch(workers -> workers.sample.shiftEnd() == Minutes.NEVER);
        for (int visit = 0; visit < visits.count; visit++) {
            // Going round and round must run out of time or grow dear, or labelling would never end.
            boolean timeless = visits.duration[visit] < Minutes.ONE
                    || (endless
                            && visits.latenessWeight == 0
                            && visits.starts.get(visit).last() > visits.horizon / 2);
            if (timeless) {
                Bits.add(always, visit);
            }
        }
        kept = new long[visits.count][];
        Arrays.setAll(kept, visit -> withNeighbours(always.clone(), visit, visits, classes));
    }

    private static long[] withNeighbours(long[] set, int visit, Visits visits, List<WorkerClass> classes) {
        classes.stream()
                .filter(workers -> workers.canTake(visit))
                .findFirst()
                .ifPresent(workers -> IntStream.range(0, visits.count)
                        .filter(other -> other != visit && couldReturn(visits, other, visit))
                        .boxed()
                        .sorted(Comparator.comparingLong(other -> Integer.toUnsignedLong(workers.leg(other, visit))))
                        .limit(NEIGHBOURS)
                        .forEach(other -> Bits.add(set, other)));
        return set;
    }

    /** Whether the windows let a worker go from one visit to another and back. */
    private static boolean couldReturn(Visits visits, int to, int via) {
        long viaStart = visits.starts.get(via).firstFrom(visits.starts.get(to).first() + visits.duration[to]);
        return viaStart + visits.duration[via] <= visits.starts.get(to).last();
    }

    /** Whether the path takes no visit that it remembers a ban on. */
    boolean allows(Path path) {
        long[] banned = new long[kept[0].length];
        for (int visit : path.visits) {
            if (Bits.has(banned, visit)) {
                return false;
            }
            for (int word = 0; word < banned.length; word++) {
                banned[word] = (banned[word] & kept[visit][word]) | notAfter[visit][word];
            }
        }
        return true;
    }

    /** Rules out the picked paths that take a visit twice, or two that exclude each other. Says if there were any. */
    boolean learnFrom(Mix<Choice> mix) {
        boolean learnt = false;
        for (Choice choice : mix.columns()) {
            if (choice instanceof Path path) {
                learnt |= learnFrom(path.visits);
            }
        }
        return learnt;
    }

    private boolean learnFrom(int[] route) {
        boolean learnt = false;
        for (int last = 1; last < route.length; last++) {
            for (int first = last - 1; first >= 0; first--) {
                if (Bits.has(notAfter[route[first]], route[last])) {
                    for (int between = first + 1; between < last; between++) {
                        learnt |= !Bits.has(kept[route[between]], route[last]);
                        Bits.add(kept[route[between]], route[last]);
                    }
                    break;
                }
            }
        }
        return learnt;
    }
}
