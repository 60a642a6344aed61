package org.tandem.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "users")
class UserRow extends PanacheEntityBase {
    @Id
    UUID id;

    @ManyToOne
    @JoinColumn(name = "organisation_id")
    OrganisationRow organisation;

    String name;

    @Column(name = "password_hash")
    String passwordHash;

    String role;

    @Column(name = "worker_id")
    @Nullable
    String worker;

    boolean enabled;

    @Column(name = "created_at")
    Instant createdAt;

    @SuppressWarnings("NullAway.Init")
    UserRow() {}

    UserRow(OrganisationRow organisation, String name, String passwordHash, String role) {
        this.id = UUID.randomUUID();
        this.organisation = organisation;
        this.name = name;
        this.passwordHash = passwordHash;
        this.role = role;
        this.enabled = true;
        this.createdAt = Now.instant();
    }

    void linkTo(@Nullable String workerId) {
        worker = workerId;
    }

    User toUser() {
        return new User(id, organisation.id, organisation.name, name, passwordHash, role, worker, enabled);
    }
}
