package org.tandem.demo;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.tandem.day.Day;
import org.tandem.day.Visit;
import org.tandem.recurrence.Absence;
import org.tandem.recurrence.LongTermPlan;
import org.tandem.recurrence.Recurrence;
import org.tandem.recurrence.Weeks;

/** Spreads the demo's day over the weeks: care is daily, and help in the house comes now and then. */
final class DemoWeeks {
    private static final int HOSPITAL_DAYS = 4;

    private DemoWeeks() {}

    /** Its pauses lie just after the given date. */
    static LongTermPlan of(Day day, LocalDate today) {
        LongTermPlan plan = LongTermPlan.repeating(day, Recurrence.DAILY);
        List<String> clients =
                day.visits().stream().map(Visit::client).distinct().toList();
        for (Visit visit : day.visits()) {
            plan = plan.withVisitOn(visit.id(), datesOf(visit, clients.indexOf(visit.client()), today));
        }
        for (int i = 0; i < day.workers().size(); i++) {
            // Neighbours in the list have like skills, so their days off lie apart.
            Set<DayOfWeek> worked = EnumSet.complementOf(EnumSet.of(DayOfWeek.SATURDAY.plus(3L * i)));
            plan = plan.withShiftOn(day.workers().get(i).id(), Recurrence.on(worked));
        }
        LocalDate soon = today.plusDays(2);
        List<Absence> absences = List.of(
                new Absence(
                        Absence.Party.CLIENT, Collections.min(clients), soon, soon.plusDays(HOSPITAL_DAYS), "Hospital"),
                new Absence(Absence.Party.WORKER, "gitte", today.plusWeeks(1), today.plusWeeks(2), "Holiday"));
        return new LongTermPlan(plan.pattern(), plan.visits(), plan.shifts(), absences);
    }

    private static Recurrence datesOf(Visit visit, int client, LocalDate today) {
        Recurrence weekly = Recurrence.on(Set.of(DayOfWeek.MONDAY.plus(client % 5)));
        DayOfWeek early = DayOfWeek.MONDAY.plus(client % 2);
        if (is(visit, Care.CLEANING)) {
            return weekly.in(client % 2 == 0 ? Weeks.EVEN : Weeks.ODD);
        } else if (is(visit, Care.LAUNDRY, Care.STOMA_TRAINING)) {
            return weekly;
        } else if (is(visit, Care.SKIN_CHECK)) {
            return Recurrence.on(Set.of(early));
        } else if (is(visit, Care.CLINIC_ESCORT, Care.HOIST_REVIEW)) {
            return weekly.in(Weeks.every(4, today));
        } else if (is(visit, Care.SHOWER, Care.HOME_DIALYSIS)) {
            return Recurrence.on(Set.of(early, early.plus(2), early.plus(4)));
        }
        return is(visit, Care.EXERCISES, Care.WALK, Care.TRANSFER_TRAINING) ? Recurrence.WORKDAYS : Recurrence.DAILY;
    }

    private static boolean is(Visit visit, Care... kinds) {
        return Arrays.stream(kinds).anyMatch(care -> visit.id().startsWith(care.label() + "-"));
    }
}
