package org.tandem.exact;

import java.util.Arrays;

/**
 * The labels at one visit that no other dominates, cheapest first.
 *
 * <p>Comparing labels is most of the work of pricing, and nearly all comparisons fail on time or on the bans. So those
 * are kept side by side in arrays, and a label itself is only looked at once they have passed.
 */
final class Front {
    private Label[] labels = new Label[8];
    private double[] costs = new double[8];
    private long[] starts = new long[8];

    /** All words of each label's bans, folded into one. A subset stays a subset. */
    private long[] digests = new long[8];

    private int size;

    void clear() {
        Arrays.fill(labels, 0, size, null);
        size = 0;
    }

    int size() {
        return size;
    }

    /** Adds the label and drops those that it dominates, unless it is dominated itself. */
    boolean add(Label label, Tolls tolls, boolean rough) {
        double cost = label.cost;
        long start = label.start;
        long digest = rough ? 0 : Bits.fold(label.banned);
        int position = 0;
        for (; position < size && costs[position] <= cost; position++) {
            if ((digests[position] & ~digest) == 0
                    && starts[position] <= start
                    && labels[position].dominates(label, tolls, rough)) {
                return false;
            }
        }
        while (position > 0 && costs[position - 1] == cost) {
            position--;
        }
        int kept = position;
        for (int i = position; i < size; i++) {
            if ((digest & ~digests[i]) == 0 && start <= starts[i] && label.dominates(labels[i], tolls, rough)) {
                labels[i].dominated = true;
            } else if (kept++ < i) {
                put(kept - 1, labels[i], digests[i]);
            }
        }
        size = kept;
        makeRoomAt(position);
        put(position, label, digest);
        return true;
    }

    private void makeRoomAt(int position) {
        if (size == labels.length) {
            labels = Arrays.copyOf(labels, 2 * size);
            costs = Arrays.copyOf(costs, 2 * size);
            starts = Arrays.copyOf(starts, 2 * size);
            digests = Arrays.copyOf(digests, 2 * size);
        }
        int moved = size++ - position;
        System.arraycopy(labels, position, labels, position + 1, moved);
        System.arraycopy(costs, position, costs, position + 1, moved);
        System.arraycopy(starts, position, starts, position + 1, moved);
        System.arraycopy(digests, position, digests, position + 1, moved);
    }

    private void put(int position, Label label, long digest) {
        labels[position] = label;
        costs[position] = label.cost;
        starts[position] = label.start;
        digests[position] = digest;
    }

    void dropDearest() {
        labels[--size].dominated = true;
    }
}
