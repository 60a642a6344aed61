package org.tandem.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tandem.advice.Performance;

@Entity
@Table(name = "performances")
class PerformanceRow extends PanacheEntityBase {
    @Id
    UUID id;

    @Column(name = "organisation_id")
    UUID organisation;

    @Column(name = "day_id")
    UUID dayId;

    int revision;

    @Nullable
    String team;

    int covered;
    int uncovered;

    @Column(name = "travel_millis")
    long travel;

    @Column(name = "wished_seats")
    int wishedSeats;

    @Column(name = "preferred_seats")
    int preferredSeats;

    @Column(name = "busy_millis")
    long busy;

    @Column(name = "available_millis")
    long available;

    @SuppressWarnings("NullAway.Init")
    PerformanceRow() {}

    PerformanceRow(DayRow day, @Nullable String team, Performance figures) {
        this.id = UUID.randomUUID();
        this.organisation = day.organisation;
        this.dayId = day.id;
        this.revision = day.revision;
        this.team = team;
        this.covered = figures.covered();
        this.uncovered = figures.uncovered();
        this.travel = figures.travel();
        this.wishedSeats = figures.wishedSeats();
        this.preferredSeats = figures.preferredSeats();
        this.busy = figures.busy();
        this.available = figures.available();
    }

    TeamPerformance toPerformance() {
        return new TeamPerformance(
                dayId, team, new Performance(covered, uncovered, travel, wishedSeats, preferredSeats, busy, available));
    }
}
