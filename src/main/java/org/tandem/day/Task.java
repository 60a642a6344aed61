package org.tandem.day;

/**
 * What makes a visit one of a flight's tasks. The rules still go by the visit's windows. These times say how the
 * windows move with the flight, so that a dispatcher's change to them moves along.
 *
 * @param service such as "fuelling"
 * @param from the earliest start
 * @param until the latest end
 */
public record Task(String flight, String service, FlightTime from, FlightTime until) {}
