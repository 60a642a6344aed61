package org.tandem.day;

/** A rest that a worker with any visit takes once, anywhere, even on the road. */
public record Break(Window window, long duration) {}
