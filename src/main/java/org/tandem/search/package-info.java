/**
 * The heuristic engine: ruin and recreate under simulated annealing. It gives a good schedule at once and keeps
 * improving it. {@link org.tandem.search.Search} is the way in. Uses the rules and the model.
 *
 * <p>Inside, everything is a number in a flat array, and an iteration allocates nothing. A <em>node</em> is a seat, or
 * the start or the end of a worker's route.
 */
package org.tandem.search;
