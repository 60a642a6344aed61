package org.tandem.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

@Entity
@Table(name = "organisations")
class OrganisationRow extends PanacheEntityBase {
    @Id
    UUID id;

    String name;

    @Column(name = "created_at")
    Instant createdAt;

    @SuppressWarnings("NullAway.Init")
    OrganisationRow() {}

    OrganisationRow(String name) {
        this.id = UUID.randomUUID();
        this.name = name;
        this.createdAt = Now.instant();
    }
}
