package org.tandem.api;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import org.tandem.accounts.Actor;

/** Who sent the current request. */
@Singleton
final class Caller {
    private final SecurityIdentity identity;

    Caller(SecurityIdentity identity) {
        this.identity = identity;
    }

    Actor actor() {
        return identity.getAttribute(Identities.ACTOR);
    }

    boolean usesToken() {
        return identity.getAttribute(Identities.BY_TOKEN);
    }
}
