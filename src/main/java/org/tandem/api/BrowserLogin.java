package org.tandem.api;

import io.quarkus.vertx.http.runtime.FormAuthConfig;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.SecurityHandlerPriorities;
import io.quarkus.vertx.http.security.Form;
import io.quarkus.vertx.http.security.HttpSecurity;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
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

    void reviewCookies(@Observes Filters filters) {
        filters.register(
                context -> {
                    context.addHeadersEndHandler(end -> {
                        returnOnlyToPages(context);
                        guardServletCookie(context.response().headers());
                    });
                    context.next();
                },
                SecurityHandlerPriorities.AUTHENTICATION + 1);
    }

    /** Quarkus returns to the last refused request after a login, even if that was an icon or a board's heartbeat. */
    private static void returnOnlyToPages(RoutingContext context) {
        String accept = context.request().getHeader("Accept");
        if (accept == null || !accept.contains("text/html")) {
            context.response().removeCookies(RETURN_COOKIE, false);
        }
    }

    /** The servlet container writes the cookie of the board's state as a bare header, which no setting reaches. */
    private static void guardServletCookie(MultiMap headers) {
        List<String> guarded = headers.getAll("Set-Cookie").stream()
                .map(cookie -> cookie.startsWith("JSESSIONID=") ? cookie + "; HttpOnly; SameSite=Lax" : cookie)
                .toList();
        headers.set("Set-Cookie", guarded);
    }
}
