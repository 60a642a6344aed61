package org.tandem.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

@Entity
@Table(name = "revisions")
class RevisionRow extends PanacheEntityBase {
    @Id
    UUID id;

    @Column(name = "organisation_id")
    UUID organisation;

    @ManyToOne
    @JoinColumn(name = "day_id")
    DayRow subject;

    int revision;

    @Column(name = "change_kind")
    @Enumerated(EnumType.STRING)
    Revision.Change change;

    String description;

    @ManyToOne
    @JoinColumn(name = "author_id")
    UserRow author;

    @Column(name = "made_at")
    Instant madeAt;

    @Embedded
    VersionColumns version;

    @SuppressWarnings("NullAway.Init")
    RevisionRow() {}

    /** The revision that the day's row now names as current. */
    RevisionRow(DayRow day, Revision.Change change, String description, UserRow author, Version version) {
        this.id = UUID.randomUUID();
        this.organisation = day.organisation;
        this.subject = day;
        this.revision = day.revision;
        this.change = change;
        this.description = description;
        this.author = author;
        this.madeAt = Now.instant();
        this.version = new VersionColumns(version);
    }

    static Optional<RevisionRow> numbered(UUID organisation, UUID day, int revision) {
        return RevisionRow.<RevisionRow>find(
                        "organisation = ?1 and subject.id = ?2 and revision = ?3", organisation, day, revision)
                .singleResultOptional();
    }

    Version toVersion() {
        return version.toVersion(organisation);
    }

    Revision toRevision() {
        return new Revision(
                revision, change, description, author.name, madeAt, toVersion().plan());
    }

    StoredDay toStoredDay() {
        DayRow day = subject;
        Version stored = toVersion();
        DaySummary summary = new DaySummary(
                day.id, day.name, day.workDate, day.kind, day.workers, day.visits, revision, madeAt, stored.plan());
        return new StoredDay(summary, stored);
    }
}
