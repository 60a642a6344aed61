package org.tandem.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.credential.PasswordCredential;
import io.quarkus.security.credential.TokenCredential;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.security.identity.request.UsernamePasswordAuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.quarkus.vertx.http.runtime.security.HttpCredentialTransport;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Base64;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * HTTP Basic or a bearer token, the only ways into /api. A browser sends its session cookie without being asked, so
 * accepting that here would let another site act in a dispatcher's name.
 */
@Singleton
final class ApiLogin implements HttpAuthenticationMechanism {
    /** The name by which application.properties gives paths to this mechanism. */
    private static final String NAME = "api";

    private static final String CHALLENGE = "Basic realm=\"Tandem\", charset=\"UTF-8\", Bearer realm=\"Tandem\"";

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager identities) {
        AuthenticationRequest credentials = credentials(context.request());
        if (credentials == null) {
            return Uni.createFrom().nullItem();
        }
        // Wrong credentials count as none, so that both get the same challenge.
        return identities
                .authenticate(credentials)
                .onFailure(AuthenticationFailedException.class)
                .recoverWithNull();
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", CHALLENGE));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        context.response().putHeader("WWW-Authenticate", CHALLENGE);
        Problem.of(401, "Send a valid user name and password by HTTP Basic, or a valid bearer token.")
                .send(context);
        return Uni.createFrom().item(true);
    }

    @Override
    public Set<Class<? extends AuthenticationRequest>> getCredentialTypes() {
        return Set.of(UsernamePasswordAuthenticationRequest.class, TokenAuthenticationRequest.class);
    }

    @Override
    public Uni<HttpCredentialTransport> getCredentialTransport(RoutingContext context) {
        return Uni.createFrom()
                .item(new HttpCredentialTransport(HttpCredentialTransport.Type.AUTHORIZATION, NAME, NAME));
    }

    private static @Nullable AuthenticationRequest credentials(HttpServerRequest request) {
        String[] header = Objects.requireNonNullElse(request.getHeader("Authorization"), "")
                .split(" +", 2);
        if (header.length < 2) {
            return null;
        }
        return switch (header[0].toLowerCase(Locale.ROOT)) {
            case "bearer" -> new TokenAuthenticationRequest(new TokenCredential(header[1], "bearer"));
            case "basic" -> sentByAnotherSite(request) ? null : password(header[1]);
            default -> null;
        };
    }

    /** A browser also repeats a Basic password that was once typed into it. Scripts send no such header. */
    private static boolean sentByAnotherSite(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        return "cross-site".equals(site) || "same-site".equals(site);
    }

    private static @Nullable AuthenticationRequest password(String base64) {
        String[] pair;
        try {
            pair = new String(Base64.getDecoder().decode(base64), UTF_8).split(":", 2);
        } catch (IllegalArgumentException e) {
            return null;
        }
        return pair.length < 2
                ? null
                : new UsernamePasswordAuthenticationRequest(pair[0], new PasswordCredential(pair[1].toCharArray()));
    }
}
