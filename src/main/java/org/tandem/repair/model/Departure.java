package org.tandem.repair.model;

/**
 * How a duty leaves its worker. A break may be taken on the road, so it delays the next arrival in two ways.
 *
 * @param free when the duty ends
 * @param leaving when the last visit ended, plus the breaks since; the next leg counts from here
 * @param load carried so far, where there is a limit to it
 * @param worked whether the tour has had a visit. Until then the worker is at home, and no rule binds them
 */
record Departure(int place, long free, long leaving, double load, boolean worked) {}
