package org.tandem.placing;

/**
 * A stop of a route, without its time.
 *
 * @param node of the visit or the break, as {@link Nodes} numbers them
 * @param seat of a visit, or the position of a break among its worker's
 */
record Step(int node, int seat) {}
