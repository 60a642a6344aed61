package org.tandem.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/** The figures of each day's current plan. */
@ApplicationScoped
@Transactional
public class PerformanceStore {
    /** Replaces the day's figures, unless it has moved on or gone meanwhile. */
    public void put(StoredDay day, List<TeamPerformance> figures) {
        DayRow row = DayRow.findById(day.id(), LockModeType.PESSIMISTIC_WRITE);
        if (row != null && row.revision == day.revision()) {
            PerformanceRow.delete("dayId", row.id);
            figures.forEach(each -> new PerformanceRow(row, each.team(), each.performance()).persist());
        }
    }

    /** Those of the days between two dates, both included, that are for the current revision. */
    public List<TeamPerformance> list(UUID organisation, LocalDate from, LocalDate to) {
        String query = "select p from PerformanceRow p, DayRow d where d.id = p.dayId and d.revision = p.revision"
                + " and p.organisation = ?1 and d.workDate between ?2 and ?3";
        return PerformanceRow.<PerformanceRow>list(query, organisation, from, to).stream()
                .map(PerformanceRow::toPerformance)
                .toList();
    }
}
