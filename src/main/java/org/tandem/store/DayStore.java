package org.tandem.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.tandem.day.Day;

/** Days, as a line of revisions that share their documents. Only {@link #document} loads anything large. */
@ApplicationScoped
@Transactional
public class DayStore {
    private static final String CURRENT =
            "from RevisionRow r join fetch r.subject d where d.organisation = ?1 and r.revision = d.revision";

    /** Stores a new day as its revision 1. */
    public StoredDay add(UUID organisation, UUID author, Day day, byte[] dayFile, byte[] travel) {
        DayRow row = new DayRow(organisation, day);
        row.persistAndFlush();
        RevisionRow first = new RevisionRow(
                row,
                Revision.Change.UPLOAD,
                UserRow.findById(author),
                DocumentRow.add(row, dayFile),
                DocumentRow.add(row, travel));
        first.persist();
        return first.toStoredDay();
    }

    /**
     * Stores a plan as the revision after the one that it was made for, and gives the new number.
     *
     * @throws StaleRevisionException if that revision is no longer current
     */
    public int addPlan(StoredDay seen, UUID author, PlanSummary plan, byte[] planFile) {
        DayRow row = DayRow.lockAt(seen);
        row.advance();
        RevisionRow next = new RevisionRow(
                row, Revision.Change.SOLVE, UserRow.findById(author), seen.dayDocument(), seen.travelDocument());
        next.setPlan(DocumentRow.add(row, planFile), plan);
        next.persist();
        return next.revision;
    }

    /** The latest date first, then undated days. */
    public List<DaySummary> list(UUID organisation) {
        String query = CURRENT + " order by d.workDate desc nulls last, d.name, r.madeAt desc";
        return RevisionRow.<RevisionRow>list(query, organisation).stream()
                .map(revision -> revision.toStoredDay().summary())
                .toList();
    }

    public Optional<StoredDay> find(UUID organisation, UUID day) {
        return RevisionRow.<RevisionRow>find(CURRENT + " and d.id = ?2", organisation, day)
                .singleResultOptional()
                .map(RevisionRow::toStoredDay);
    }

    /** The newest first. */
    public List<Revision> history(UUID organisation, UUID day) {
        String query = "organisation = ?1 and subject.id = ?2 order by revision desc";
        return RevisionRow.<RevisionRow>list(query, organisation, day).stream()
                .map(RevisionRow::toRevision)
                .toList();
    }

    /** Empty if its day has been deleted meanwhile. */
    public Optional<byte[]> document(UUID organisation, long document) {
        return DocumentRow.<DocumentRow>find("organisation = ?1 and id = ?2", organisation, document)
                .singleResultOptional()
                .map(DocumentRow::unpacked);
    }

    /**
     * Deletes the day with its history and its jobs.
     *
     * @throws StaleRevisionException if the revision is no longer current
     */
    public void delete(StoredDay seen) {
        DayRow row = DayRow.lockAt(seen);
        JobRow.delete("dayId", row.id);
        RevisionRow.delete("subject", row);
        DocumentRow.delete("dayId", row.id);
        row.delete();
    }
}
