/**
 * A plan as it is worked: each worker's round, what they have marked, and what that says about how far the day has
 * got. Plain values; uses the rules and the model.
 */
package org.tandem.rounds;
