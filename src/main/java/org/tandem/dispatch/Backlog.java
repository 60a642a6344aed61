package org.tandem.dispatch;

import java.util.List;
import java.util.Set;
import org.tandem.day.DayClock;
import org.tandem.day.Uncovered;
import org.tandem.day.Visit;
import org.tandem.store.DaySummary;

/**
 * The uncovered work of some days.
 *
 * @param items the most important first, and then the soonest
 * @param unplanned the days that have no plan yet, whose work is not listed
 * @param daysLeftOut how many of the latest days with uncovered work were too many to list
 */
public record Backlog(List<Item> items, List<DaySummary> unplanned, int plannedDays, int daysLeftOut) {
    /**
     * One uncovered visit.
     *
     * @param day at the revision that this is true of
     * @param start the reserved one
     */
    public record Item(DaySummary day, DayClock clock, Visit visit, Uncovered why, long start, Set<String> teams) {}
}
