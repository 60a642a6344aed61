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
@Table(name = "long_term_revisions")
class LongTermRevisionRow extends PanacheEntityBase {
    @Id
    UUID id;

    @Column(name = "organisation_id")
    UUID organisation;

    @Column(name = "plan_id")
    UUID planId;

    int revision;

    @ManyToOne
    @JoinColumn(name = "author_id")
    UserRow author;

    @Column(name = "made_at")
    Instant madeAt;

    String description;
    byte[] content;

    @SuppressWarnings("NullAway.Init")
    LongTermRevisionRow() {}

    /** The plan's current revision. */
    LongTermRevisionRow(LongTermRow plan, UUID author, String description, byte[] document) {
        this.id = UUID.randomUUID();
        this.organisation = plan.organisation;
        this.planId = plan.id;
        this.revision = plan.revision;
        this.author = UserRow.findById(author);
        this.madeAt = Now.instant();
        this.description = description;
        this.content = Gzip.pack(document);
    }
}
