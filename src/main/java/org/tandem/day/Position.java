package org.tandem.day;

/** A point on the earth, in WGS 84 degrees. */
public record Position(double lat, double lon) {}
