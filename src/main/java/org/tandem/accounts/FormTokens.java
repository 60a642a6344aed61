package org.tandem.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.security.MessageDigest;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Proves that a form came from one of Tandem's pages. Another site can make a browser post, but not read a page. */
@ApplicationScoped
public class FormTokens {
    private final String key;

    FormTokens(@ConfigProperty(name = "tandem.data") Path data) {
        key = SessionKey.keptIn(data);
    }

    /** The same for all of a user's pages, so that one left open on a phone still works after a restart. */
    public String of(Actor actor) {
        return Secrets.signature(key, "form " + actor.id());
    }

    public void require(Actor actor, @Nullable String token) {
        if (token == null
                || !MessageDigest.isEqual(token.getBytes(UTF_8), of(actor).getBytes(UTF_8))) {
            throw new RefusedException(
                    RefusedException.Reason.NOT_ALLOWED,
                    "That did not come from your own page, so nothing was changed. Open the page again.");
        }
    }
}
