package org.tandem.search;

/** A set of small numbers that keeps their order of arrival, and is emptied in the time that it took to fill. */
final class NodeSet {
    private final int[] members;
    private final boolean[] present;
    private int size;

    NodeSet(int capacity) {
        members = new int[capacity];
        present = new boolean[capacity];
    }

    void add(int node) {
        if (!present[node]) {
            present[node] = true;
            members[size++] = node;
        }
    }

    boolean has(int node) {
        return present[node];
    }

    int size() {
        return size;
    }

    int get(int index) {
        return members[index];
    }

    void clear() {
        while (size > 0) {
            present[members[--size]] = false;
        }
    }
}
