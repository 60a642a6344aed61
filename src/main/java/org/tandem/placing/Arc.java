package org.tandem.placing;

/** {@code start[from] + gap <= start[to]}, between two nodes of a {@link Network}. */
record Arc(int from, int to, long gap) {}
