package org.tandem.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

@Entity
@Table(name = "long_term_plans")
class LongTermRow extends PanacheEntityBase {
    @Id
    UUID id;

    @Column(name = "organisation_id")
    UUID organisation;

    int revision;
    String name;

    @SuppressWarnings("NullAway.Init")
    LongTermRow() {}

    LongTermRow(UUID organisation, String name) {
        this.id = UUID.randomUUID();
        this.organisation = organisation;
        this.revision = 1;
        this.name = name;
    }

    LongTermSummary toSummary() {
        return new LongTermSummary(organisation, id, name, revision);
    }
}
