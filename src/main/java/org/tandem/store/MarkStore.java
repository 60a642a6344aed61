package org.tandem.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.tandem.rounds.Mark;

/** What the workers have marked. Blank marks are not kept. */
@ApplicationScoped
@Transactional
public class MarkStore {
    private static final String ONE = "dayId = ?1 and worker = ?2 and visit = ?3";

    public List<Mark> list(UUID organisation, UUID day) {
        return MarkRow.<MarkRow>list("organisation = ?1 and dayId = ?2 order by worker, visit", organisation, day)
                .stream()
                .map(MarkRow::toMark)
                .toList();
    }

    /** Changes a mark under the day's lock, so that two taps take turns, and tells whether it now differs. */
    public boolean change(StoredDay day, UUID author, String worker, String visit, UnaryOperator<Mark> change) {
        DayRow row = DayRow.findById(day.id(), LockModeType.PESSIMISTIC_WRITE);
        if (row == null) {
            return false;
        }
        Mark before = MarkRow.<MarkRow>find(ONE, row.id, worker, visit)
                .singleResultOptional()
                .map(MarkRow::toMark)
                .orElse(new Mark(worker, visit, null, null));
        Mark after = change.apply(before);
        if (after.equals(before)) {
            return false;
        }
        MarkRow.delete(ONE, row.id, worker, visit);
        if (!after.isBlank()) {
            new MarkRow(row, author, after).persist();
        }
        return true;
    }
}
