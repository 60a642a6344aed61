package org.tandem.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@Entity
@Table(name = "proposals")
class ProposalRow extends PanacheEntityBase {
    @Id
    UUID id;

    @Column(name = "organisation_id")
    UUID organisation;

    @Column(name = "day_id")
    UUID dayId;

    String title;

    @ManyToOne
    @JoinColumn(name = "author_id")
    UserRow author;

    @Column(name = "made_at")
    Instant madeAt;

    @Embedded
    VersionColumns version;

    @SuppressWarnings("NullAway.Init")
    ProposalRow() {}

    ProposalRow(DayRow day, String title, UserRow author, Instant madeAt, Version version) {
        this.id = UUID.randomUUID();
        this.organisation = day.organisation;
        this.dayId = day.id;
        this.title = title;
        this.author = author;
        this.madeAt = madeAt;
        this.version = new VersionColumns(version);
    }

    static Optional<ProposalRow> of(UUID day) {
        return ProposalRow.<ProposalRow>find("dayId", day).singleResultOptional();
    }

    /** Deletes the proposal with its documents, apart from those that the given versions share. */
    void discard(Version... kept) {
        List<Long> unused = new ArrayList<>(version.toVersion(organisation).documents());
        for (Version other : kept) {
            unused.removeAll(other.documents());
        }
        delete();
        flush();
        unused.forEach(document -> DocumentRow.delete("id", document));
    }

    StoredProposal toProposal() {
        return new StoredProposal(id, title, author.name, madeAt, version.toVersion(organisation));
    }
}
