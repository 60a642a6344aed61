package org.tandem.api;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.security.identity.request.TrustedAuthenticationRequest;
import io.quarkus.security.identity.request.UsernamePasswordAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.tandem.accounts.Accounts;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Tokens;

/** Lets Quarkus ask the accounts who is behind a password, a session cookie or a token. */
final class Identities {
    static final String ACTOR = "tandem.actor";
    static final String BY_TOKEN = "tandem.by-token";

    private Identities() {}

    @Singleton
    record ByPassword(Accounts accounts) implements IdentityProvider<UsernamePasswordAuthenticationRequest> {
        @Override
        public Class<UsernamePasswordAuthenticationRequest> getRequestType() {
            return UsernamePasswordAuthenticationRequest.class;
        }

        @Override
        public Uni<SecurityIdentity> authenticate(
                UsernamePasswordAuthenticationRequest request, AuthenticationRequestContext context) {
            String password = new String(request.getPassword().getPassword());
            return context.runBlocking(() -> identity(accounts.logIn(request.getUsername(), password), false));
        }
    }

    /** The cookie holds only a name, so a change of role or a disabled account counts from the next request. */
    @Singleton
    record BySession(Accounts accounts) implements IdentityProvider<TrustedAuthenticationRequest> {
        @Override
        public Class<TrustedAuthenticationRequest> getRequestType() {
            return TrustedAuthenticationRequest.class;
        }

        @Override
        public Uni<SecurityIdentity> authenticate(
                TrustedAuthenticationRequest request, AuthenticationRequestContext context) {
            return context.runBlocking(() -> identity(accounts.find(request.getPrincipal()), false));
        }
    }

    @Singleton
    record ByToken(Tokens tokens) implements IdentityProvider<TokenAuthenticationRequest> {
        @Override
        public Class<TokenAuthenticationRequest> getRequestType() {
            return TokenAuthenticationRequest.class;
        }

        @Override
        public Uni<SecurityIdentity> authenticate(
                TokenAuthenticationRequest request, AuthenticationRequestContext context) {
            return context.runBlocking(
                    () -> identity(tokens.logIn(request.getToken().getToken()), true));
        }
    }

    private static SecurityIdentity identity(Optional<Actor> found, boolean byToken) {
        Actor actor = found.orElseThrow(AuthenticationFailedException::new);
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(actor.name()))
                .addRole(actor.role().label())
                .addAttribute(ACTOR, actor)
                .addAttribute(BY_TOKEN, byToken)
                .build();
    }
}
