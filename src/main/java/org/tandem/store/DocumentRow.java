package org.tandem.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

@Entity
@Table(name = "documents")
class DocumentRow extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    @Column(name = "organisation_id")
    UUID organisation;

    @Column(name = "day_id")
    UUID dayId;

    byte[] content;

    @SuppressWarnings("NullAway.Init")
    DocumentRow() {}

    private DocumentRow(DayRow day, byte[] content) {
        this.organisation = day.organisation;
        this.dayId = day.id;
        this.content = content;
    }

    /** Stores the bytes, and gives the new document's id. */
    static long add(DayRow day, byte[] bytes) {
        DocumentRow document = new DocumentRow(day, Gzip.pack(bytes));
        document.persist();
        return document.id;
    }

    byte[] unpacked() {
        return Gzip.unpack(content);
    }
}
