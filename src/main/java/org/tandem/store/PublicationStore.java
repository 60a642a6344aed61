package org.tandem.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Which revisions the workers have been given. */
@ApplicationScoped
@Transactional
public class PublicationStore {

    /**
     * Publishes the seen revision, and tells whether that was news.
     *
     * @throws StaleRevisionException if the revision is no longer current
     */
    public boolean add(StoredDay seen, UUID author, Instant at) {
        DayRow day = DayRow.lockAt(seen);
        if (PublicationRow.count("dayId = ?1 and revision = ?2", day.id, day.revision) > 0) {
            return false;
        }
        new PublicationRow(day, UserRow.findById(author), at).persist();
        return true;
    }

    /** Tells whether the day was published. */
    public boolean withdraw(StoredDay day) {
        return PublicationRow.delete("dayId", day.id()) > 0;
    }

    /** What the workers see. */
    public Optional<StoredPublication> latest(UUID organisation, UUID day) {
        return before(organisation, day, Integer.MAX_VALUE);
    }

    /** What the workers saw until this one came. */
    public Optional<StoredPublication> before(StoredPublication later) {
        return before(later.version().organisation(), later.day(), later.revision());
    }

    /** The latest of each day that is dated from the given date on, in the order of their dates. */
    public List<StoredPublication> from(UUID organisation, LocalDate date) {
        String query = "select p from PublicationRow p join DayRow d on d.id = p.dayId"
                + " where d.organisation = ?1 and d.workDate >= ?2"
                + " and p.revision = (select max(q.revision) from PublicationRow q where q.dayId = d.id)"
                + " order by d.workDate, d.name, d.id";
        return PublicationRow.<PublicationRow>list(query, organisation, date).stream()
                .map(PublicationRow::toPublication)
                .toList();
    }

    private static Optional<StoredPublication> before(UUID organisation, UUID day, int revision) {
        String query = "organisation = ?1 and dayId = ?2 and revision < ?3 order by revision desc";
        return PublicationRow.<PublicationRow>find(query, organisation, day, revision)
                .firstResultOptional()
                .map(PublicationRow::toPublication);
    }
}
