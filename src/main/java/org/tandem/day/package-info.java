/**
 * The model: a day of work and a plan for it, as immutable values. Uses nothing else in Tandem.
 *
 * <p>Every time is a whole number of milliseconds since the day's midnight, and every duration a whole number of
 * milliseconds. Home care and ground handling share the model: a team is a worker and a task is a visit.
 */
package org.tandem.day;
