package org.tandem.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

@Entity
@Table(name = "column_mappings")
class MappingRow extends PanacheEntityBase {
    @Id
    UUID id;

    @Column(name = "organisation_id")
    UUID organisation;

    String form;

    String heading;

    @Column(name = "column_name")
    String columnName;

    @SuppressWarnings("NullAway.Init")
    MappingRow() {}

    MappingRow(UUID organisation, String form, String heading, String columnName) {
        this.id = UUID.randomUUID();
        this.organisation = organisation;
        this.form = form;
        this.heading = heading;
        this.columnName = columnName;
    }
}
