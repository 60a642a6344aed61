package org.tandem.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** The proposal that waits on a day. It is always for the current revision, since a new revision ends it. */
@ApplicationScoped
@Transactional
public class ProposalStore {
    private final DayStore days;

    ProposalStore(DayStore days) {
        this.days = days;
    }

    /**
     * Stores a proposal in the place of any that waits.
     *
     * @param version made from the seen one, the only one that a proposal may share documents with
     * @throws StaleRevisionException if the revision is no longer current
     */
    public StoredProposal put(StoredDay seen, UUID author, String title, Instant madeAt, NewVersion version) {
        DayRow day = DayRow.lockAt(seen);
        ProposalRow.of(day.id).ifPresent(waiting -> waiting.discard(seen.version()));
        ProposalRow row = new ProposalRow(day, title, UserRow.findById(author), madeAt, version.storeIn(day));
        row.persist();
        return row.toProposal();
    }

    /** Empty also if the day has moved on since it was seen. */
    public Optional<StoredProposal> find(StoredDay seen) {
        String query = "from ProposalRow p where p.dayId = ?1"
                + " and exists (from DayRow d where d.id = p.dayId and d.revision = ?2)";
        return ProposalRow.<ProposalRow>find(query, seen.id(), seen.revision())
                .singleResultOptional()
                .map(ProposalRow::toProposal);
    }

    /**
     * Stores the revision that a proposal leads to. Empty if it no longer waits.
     *
     * @throws StaleRevisionException if the revision is no longer current
     */
    public Optional<StoredDay> accept(StoredDay seen, UUID proposal, NewRevision next) {
        return waiting(seen, proposal).map(row -> days.revise(seen, next));
    }

    /**
     * Tells whether the proposal still waited.
     *
     * @throws StaleRevisionException if the revision is no longer current
     */
    public boolean dismiss(StoredDay seen, UUID proposal) {
        Optional<ProposalRow> waiting = waiting(seen, proposal);
        waiting.ifPresent(row -> row.discard(seen.version()));
        return waiting.isPresent();
    }

    private static Optional<ProposalRow> waiting(StoredDay seen, UUID proposal) {
        return ProposalRow.of(DayRow.lockAt(seen).id).filter(row -> row.id.equals(proposal));
    }
}
