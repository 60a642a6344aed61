package org.tandem.day;

/** One step of a route. */
public sealed interface Stop {
    long start();

    /** The worker takes a seat of a visit. */
    record Call(String visit, int seat, long start) implements Stop {}

    /** The worker takes a break, numbered by its position in {@link Worker#breaks()}. */
    record Rest(int index, long start) implements Stop {}
}
