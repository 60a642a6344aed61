package org.tandem.search;

import java.util.Arrays;

/** The cheapest few gaps in the routes that a seat might fill, cheapest first. */
final class Gaps {
    /** One gap, as the constant-time filter sees it. */
    static final class Gap {
        /** The node that the seat would follow. */
        int after;

        int rested;

        /** The cost of travel and preference, which is exact. */
        double fixedCost;

        /** With the least lateness that it can cause: a lower bound on the true cost. */
        double cost;

        long start;
        long deadline;
    }

    private Gap[] gaps = new Gap[0];
    private int size;
    private int capacity;
    private double ceiling;

    /** Empties the list. From now on it keeps so many gaps, and only those that cost less than the ceiling. */
    void reset(int newCapacity, double newCeiling) {
        size = 0;
        capacity = newCapacity;
        ceiling = newCeiling;
    }

    /** What a gap must cost less than to be worth adding. */
    double ceiling() {
        return ceiling;
    }

    /** Makes room for a gap that costs less than the ceiling, for the caller to fill in. */
    Gap add(double cost) {
        if (size < capacity) {
            if (size == gaps.length) {
                grow();
            }
            size++;
        }
        int slot = size - 1;
        Gap gap = gaps[slot];
        for (; slot > 0 && gaps[slot - 1].cost > cost; slot--) {
            gaps[slot] = gaps[slot - 1];
        }
        gaps[slot] = gap;
        gap.cost = cost;
        if (size == capacity) {
            ceiling = gaps[size - 1].cost;
        }
        return gap;
    }

    private void grow() {
        gaps = Arrays.copyOf(gaps, 2 * size + 16);
        for (int i = size; i < gaps.length; i++) {
            gaps[i] = new Gap();
        }
    }

    int size() {
        return size;
    }

    Gap get(int index) {
        return gaps[index];
    }

    /** Whether dearer gaps may have been left out. */
    boolean isFull() {
        return size == capacity;
    }
}
