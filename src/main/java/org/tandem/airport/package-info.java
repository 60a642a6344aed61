/**
 * Ground handling's own knowledge: the sizes of aircraft, the templates that turn a flight into tasks, and how those
 * tasks move with their flight. Uses the rules and the model.
 */
package org.tandem.airport;
