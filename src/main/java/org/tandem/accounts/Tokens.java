package org.tandem.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.tandem.day.BadInputException;
import org.tandem.store.AccountStore;
import org.tandem.store.Token;
import org.tandem.store.User;

/** API tokens. A token acts as the user who issued it, and each user manages their own. */
@ApplicationScoped
public class Tokens {
    /** Lets people and secret scanners recognise a token that has leaked. */
    private static final String PREFIX = "tandem_";

    private static final int MAX_LABEL_LENGTH = 100;

    /** A new token with its secret, which is not stored and cannot be shown again. */
    public record Issued(Token token, String secret) {}

    private final AccountStore store;

    Tokens(AccountStore store) {
        this.store = store;
    }

    public Issued issue(Actor actor, String label) {
        if (label.isBlank() || label.length() > MAX_LABEL_LENGTH) {
            throw new BadInputException(
                    "label", "Say what the token is for, in 1 to " + MAX_LABEL_LENGTH + " characters.");
        }
        String secret = PREFIX + Secrets.random();
        return new Issued(store.addToken(actor.id(), label.strip(), Secrets.hash(secret)), secret);
    }

    public List<Token> list(Actor actor) {
        return store.tokens(actor.id());
    }

    public void revoke(Actor actor, UUID token) {
        if (!store.revokeToken(actor.id(), token)) {
            throw RefusedException.notFound("token");
        }
    }

    public Optional<Actor> logIn(String secret) {
        return store.tokenOwner(Secrets.hash(secret)).filter(User::enabled).map(Actor::of);
    }
}
