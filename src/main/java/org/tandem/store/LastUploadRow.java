package org.tandem.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

@Entity
@Table(name = "last_uploads")
class LastUploadRow extends PanacheEntityBase {
    @Id
    @Column(name = "day_id")
    UUID dayId;

    @Column(name = "organisation_id")
    UUID organisation;

    int revision;
    long document;

    @SuppressWarnings("NullAway.Init")
    LastUploadRow() {}

    LastUploadRow(DayRow day) {
        this.dayId = day.id;
        this.organisation = day.organisation;
    }
}
