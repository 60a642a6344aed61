package org.tandem.recurrence;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The dates of a visit or a shift.
 *
 * @param from the first date on which the weekdays count; null for no limit
 * @param until the last such date; null for no limit
 * @param alsoOn single dates, whatever the weekdays and their limits
 * @param notOn single dates that are left out, whatever else is said
 */
public record Recurrence(
        Set<DayOfWeek> weekdays,
        Weeks weeks,
        @Nullable LocalDate from,
        @Nullable LocalDate until,
        Set<LocalDate> alsoOn,
        Set<LocalDate> notOn) {

    public static final Recurrence DAILY = on(EnumSet.allOf(DayOfWeek.class));
    public static final Recurrence WORKDAYS = on(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));

    /** From this many days in a row, a range is shorter than a list. */
    private static final int SHORTEST_RANGE = 3;

    public Recurrence {
        weekdays = Collections.unmodifiableSet(new TreeSet<>(weekdays));
        alsoOn = Collections.unmodifiableSet(new TreeSet<>(alsoOn));
        notOn = Collections.unmodifiableSet(new TreeSet<>(notOn));
    }

    public static Recurrence on(Set<DayOfWeek> weekdays) {
        return new Recurrence(weekdays, Weeks.ALL, null, null, Set.of(), Set.of());
    }

    public Recurrence in(Weeks changed) {
        return new Recurrence(weekdays, changed, from, until, alsoOn, notOn);
    }

    public boolean includes(LocalDate date) {
        boolean regular = weekdays.contains(date.getDayOfWeek())
                && weeks.include(date)
                && (from == null || !date.isBefore(from))
                && (until == null || !date.isAfter(until));
        return (regular || alsoOn.contains(date)) && !notOn.contains(date);
    }

    /** "Mon-Wed, Fri". */
    public String spellWeekdays() {
        List<DayOfWeek> days = List.copyOf(weekdays);
        List<String> parts = new ArrayList<>();
        int first = 0;
        while (first < days.size()) {
            int end = first + 1;
            while (end < days.size()
                    && days.get(end).getValue() == days.get(end - 1).getValue() + 1) {
                end++;
            }
            if (end - first >= SHORTEST_RANGE) {
                parts.add(spell(days.get(first)) + "-" + spell(days.get(end - 1)));
            } else {
                days.subList(first, end).forEach(day -> parts.add(spell(day)));
            }
            first = end;
        }
        return String.join(", ", parts);
    }

    public static String spell(DayOfWeek day) {
        return day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
    }
}
