package org.tandem.placing;

/** One seat of a visit, numbered by its position in {@link Visit#needs()}. */
public record Seat(String visit, int number) {}
