package org.tandem.repair.model;

/**
 * When a worker could begin a duty.
 *
 * @param leg the travel that leads to it, or {@link org.tandem.day.TravelTimes#NO_WAY}
 */
record Arrival(long time, int leg) {}
