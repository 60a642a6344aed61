package org.tandem.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/** Which days came from which long-term plan. A day that has been moved to another date is its plan's no longer. */
@ApplicationScoped
@Transactional
public class FilledDayStore {

    /** From the date on, in order. */
    public List<FilledDay> list(LongTermSummary plan, LocalDate from) {
        String query = "select f from FilledDayRow f, DayRow d where d.id = f.dayId and d.workDate = f.workDate"
                + " and f.planId = ?1 and f.workDate >= ?2 order by f.workDate";
        return FilledDayRow.<FilledDayRow>list(query, plan.id(), from).stream()
                .map(row -> new FilledDay(row.dayId, row.workDate, row.planRevision))
                .toList();
    }

    /** Makes the day the plan's for that date, unless the plan has gone or someone else's day came first. */
    public boolean claim(LongTermSummary plan, UUID day, LocalDate date) {
        if (LongTermRow.findById(plan.id(), LockModeType.PESSIMISTIC_WRITE) == null) {
            return false;
        }
        String ofTheDate = "planId = ?1 and workDate = ?2";
        String moved = " and dayId not in (select d.id from DayRow d where d.workDate = ?2)";
        FilledDayRow.delete(ofTheDate + moved, plan.id(), date);
        boolean free = FilledDayRow.count(ofTheDate, plan.id(), date) == 0;
        if (free) {
            new FilledDayRow(plan, day, date).persist();
        }
        return free;
    }

    /** Notes that the day has taken in this revision of its plan. */
    public void advance(LongTermSummary plan, UUID day) {
        FilledDayRow.update("planRevision = ?1 where planId = ?2 and dayId = ?3", plan.revision(), plan.id(), day);
    }
}
