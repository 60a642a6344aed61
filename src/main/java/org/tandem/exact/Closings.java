package org.tandem.exact;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The visits whose windows have closed by any given time. Counting them as banned lets more labels be compared. */
final class Closings {
    private final long[] times;
    private final long[][] closed;

    Closings(Region region) {
        int visits = region.workable.length;
        int[] order = IntStream.range(0, visits)
                .boxed()
                .sorted(Comparator.comparingLong(visit -> region.workable[visit].last()))
                .mapToInt(Integer::intValue)
                .toArray();
        times = new long[visits];
        closed = new long[visits + 1][];
        closed[0] = Bits.empty(visits);
        for (int i = 0; i < visits; i++) {
            times[i] = region.workable[order[i]].last();
            closed[i + 1] = closed[i].clone();
            Bits.add(closed[i + 1], order[i]);
        }
    }

    long[] before(long time) {
        int low = 0;
        int high = times.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times[middle] < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return closed[low];
    }
}
