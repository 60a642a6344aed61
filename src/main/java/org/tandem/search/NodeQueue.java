package org.tandem.search;

/** A first-in, first-out queue that holds each node once at most. */
final class NodeQueue {
    private final int[] ring;
    private final boolean[] waiting;
    private final int mask;
    private int head;
    private int tail;

    NodeQueue(int nodes) {
        ring = new int[2 * Integer.highestOneBit(nodes + 1)];
        waiting = new boolean[nodes];
        mask = ring.length - 1;
    }

    void add(int node) {
        if (!waiting[node]) {
            waiting[node] = true;
            ring[tail++ & mask] = node;
        }
    }

    boolean isEmpty() {
        return head == tail;
    }

    int take() {
        int node = ring[head++ & mask];
        waiting[node] = false;
        return node;
    }

    void clear() {
        while (!isEmpty()) {
            take();
        }
    }
}
