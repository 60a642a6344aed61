package org.tandem.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.UUID;

@Entity
@Table(name = "filled_days")
class FilledDayRow extends PanacheEntityBase {
    @Id
    @Column(name = "day_id")
    UUID dayId;

    @Column(name = "organisation_id")
    UUID organisation;

    @Column(name = "plan_id")
    UUID planId;

    @Column(name = "plan_revision")
    int planRevision;

    @Column(name = "work_date")
    LocalDate workDate;

    @SuppressWarnings("NullAway.Init")
    FilledDayRow() {}

    FilledDayRow(LongTermSummary plan, UUID day, LocalDate date) {
        this.dayId = day;
        this.organisation = plan.organisation();
        this.planId = plan.id();
        this.planRevision = plan.revision();
        this.workDate = date;
    }
}
