package org.tandem.editing;

import org.tandem.day.Day;

/**
 * A day as a form leaves it.
 *
 * @param description what was done, for the day's history: "Change the carer Anna"
 */
public record Saved(Day day, String description) {}
