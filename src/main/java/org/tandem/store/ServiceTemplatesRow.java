package org.tandem.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

@Entity
@Table(name = "service_templates")
class ServiceTemplatesRow extends PanacheEntityBase {
    @Id
    @Column(name = "organisation_id")
    UUID organisation;

    String document;

    @SuppressWarnings("NullAway.Init")
    ServiceTemplatesRow() {}

    ServiceTemplatesRow(UUID organisation, String document) {
        this.organisation = organisation;
        this.document = document;
    }
}
