package org.tandem.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.tandem.continuity.Strength;
import org.tandem.day.Balance;

@Entity
@Table(name = "organisation_settings")
class PolicyRow extends PanacheEntityBase {
    @Id
    @Column(name = "organisation_id")
    UUID organisation;

    @Enumerated(EnumType.STRING)
    Balance balance;

    @Enumerated(EnumType.STRING)
    Strength continuity;

    @Column(name = "continuity_days")
    int continuityDays;

    @SuppressWarnings("NullAway.Init")
    PolicyRow() {}

    PolicyRow(UUID organisation, Policy policy) {
        this.organisation = organisation;
        this.balance = policy.balance();
        this.continuity = policy.continuity();
        this.continuityDays = policy.continuityDays();
    }
}
