package org.tandem.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

@Entity
@Table(name = "publications")
class PublicationRow extends PanacheEntityBase {
    @Id
    UUID id;

    @Column(name = "organisation_id")
    UUID organisation;

    @Column(name = "day_id")
    UUID dayId;

    int revision;

    @ManyToOne
    @JoinColumn(name = "author_id")
    UserRow author;

    @Column(name = "made_at")
    Instant madeAt;

    @SuppressWarnings("NullAway.Init")
    PublicationRow() {}

    /** Of the day's current revision. */
    PublicationRow(DayRow day, UserRow author, Instant madeAt) {
        this.id = UUID.randomUUID();
        this.organisation = day.organisation;
        this.dayId = day.id;
        this.revision = day.revision;
        this.author = author;
        this.madeAt = madeAt;
    }

    StoredPublication toPublication() {
        Version version = RevisionRow.numbered(organisation, dayId, revision)
                .orElseThrow()
                .toVersion();
        return new StoredPublication(dayId, revision, author.name, madeAt, version);
    }
}
