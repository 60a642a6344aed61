package org.tandem.store;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A stored account. The accounts use cases give the role its meaning. */
public record User(
        UUID id,
        UUID organisation,
        String organisationName,
        String name,
        String passwordHash,
        String role,
        @Nullable String worker,
        boolean enabled) {

    @Override
    public String toString() {
        return "User " + id;
    }
}
