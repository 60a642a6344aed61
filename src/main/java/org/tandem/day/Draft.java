package org.tandem.day;

/** A day and a schedule for it, as an edit, a repair or a remedy would leave them. It has yet to pass the checker. */
public record Draft(Day day, Schedule schedule) {}
