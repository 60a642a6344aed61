package org.tandem.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tandem.rounds.Mark;

@Entity
@Table(name = "marks")
class MarkRow extends PanacheEntityBase {
    @Id
    UUID id;

    @Column(name = "organisation_id")
    UUID organisation;

    @Column(name = "day_id")
    UUID dayId;

    @Column(name = "worker_id")
    String worker;

    @Column(name = "visit_id")
    String visit;

    @Column(name = "author_id")
    UUID author;

    @Column(name = "started_at")
    @Nullable
    Instant startedAt;

    @Column(name = "done_at")
    @Nullable
    Instant doneAt;

    @SuppressWarnings("NullAway.Init")
    MarkRow() {}

    MarkRow(DayRow day, UUID author, Mark mark) {
        this.id = UUID.randomUUID();
        this.organisation = day.organisation;
        this.dayId = day.id;
        this.worker = mark.worker();
        this.visit = mark.visit();
        this.author = author;
        this.startedAt = mark.startedAt();
        this.doneAt = mark.doneAt();
    }

    Mark toMark() {
        return new Mark(worker, visit, startedAt, doneAt);
    }
}
