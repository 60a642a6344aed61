package org.tandem.api;

import io.quarkus.vertx.http.runtime.FormAuthConfig;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.SecurityHandlerPriorities;
import io.quarkus.vertx.http.security.Form;
import io.quarkus.vertx.http.security.HttpSecurity;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.tandem.accounts.SessionKey;

/** The form login of the board and the pages. It is set up in code because its key is made at run time. */
@Singleton
final class BrowserLogin {
    private static final String RETURN_COOKIE = "tandem-return";

    /** Longer than a shift, and counted from the last request. */
    private static final Duration SESSION = Duration.ofHours(12);

    void useForm(@Observes HttpSecurity security, @ConfigProperty(name = "tandem.data") Path data) {
        security.mechanism(Form.builder()
                .loginPage("/login")
                .errorPage("/login?error")
                .landingPage("/")
                .locationCookie(RETURN_COOKIE)
                .cookieName("tandem-session")
                .httpOnlyCookie()
                .cookieSameSite(FormAuthConfig.CookieSameSite.LAX)
                .timeout(SESSION)
                .encryptionKey(SessionKey.keptIn(data))
                .build());
    }

    /** Quarkus returns to the last refused request after a login, even if that was an icon or a board's heartbeat. */
    void returnOnlyToPages(@Observes Filters filters) {
        filters.register(
                context -> {
                    String accept = context.request().getHeader("Accept");
                    if (accept == null || !accept.contains("text/html")) {
                        context.addHeadersEndHandler(end -> context.response().removeCookies(RETURN_COOKIE, false));
                    }
                    context.next();
                },
                SecurityHandlerPriorities.AUTHENTICATION + 1);
    }
}
