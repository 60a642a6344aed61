/**
 * The exact engine: branch-and-price over routes, which proves how good a schedule is. {@link org.tandem.exact.Exact}
 * is the way in. Uses {@code colgen}, the rules and the model.
 *
 * <p>The method is that of Dohn, Kolind and Clausen (job teaming), Rasmussen, Justesen, Dohn and Larsen (home care) and
 * Dohn, Rasmussen and Larsen (temporal dependencies). The master picks one path for each worker and knows nothing of
 * time between paths: seats that start together and dependencies are enforced by splitting windows.
 */
package org.tandem.exact;
