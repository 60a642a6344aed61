package org.tandem.editing;

import org.tandem.recurrence.LongTermPlan;

/** A long-term plan as a change leaves it, with a few words for its history. */
public record Revised(LongTermPlan plan, String description) {}
