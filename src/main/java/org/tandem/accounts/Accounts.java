package org.tandem.accounts;

import io.quarkus.elytron.security.common.BcryptUtil;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.store.AccountStore;
import org.tandem.store.User;

/** Users and their passwords. Login names ignore letter case, and a disabled user is as good as unknown. */
@ApplicationScoped
public class Accounts {
    /** Checked in place of an unknown user's hash, so that the time taken does not tell which names exist. */
    private final String decoyHash = BcryptUtil.bcryptHash(UUID.randomUUID().toString());

    private final AccountStore store;

    Accounts(AccountStore store) {
        this.store = store;
    }

    public Optional<Actor> logIn(String name, String password) {
        Optional<User> user = enabledUser(name);
        boolean matches =
                BcryptUtil.matches(password, user.map(User::passwordHash).orElse(decoyHash));
        return user.filter(known -> matches).map(Actor::of);
    }

    /** The user behind a name that a door has already authenticated. */
    public Optional<Actor> find(String name) {
        return enabledUser(name).map(Actor::of);
    }

    /** As {@link #find}, but refuses a user who has been disabled since. */
    public Actor actor(String name) {
        return find(name)
                .orElseThrow(() ->
                        new RefusedException(RefusedException.Reason.NOT_ALLOWED, "Your account is no longer active."));
    }

    /** Adds a user to the administrator's own organisation. */
    public Actor addUser(Actor administrator, String name, String password, Role role) {
        administrator.require(Permission.ADMINISTER);
        return Actor.of(store.addUser(administrator.organisation(), unused(name), hash(password), role.name()));
    }

    /** The enabled users of the administrator's own organisation, by name. */
    public List<Actor> users(Actor administrator) {
        administrator.require(Permission.ADMINISTER);
        return store.users(administrator.organisation()).stream()
                .filter(User::enabled)
                .map(Actor::of)
                .toList();
    }

    /**
     * Says which worker a user is, and so whose published routes they see and mark.
     *
     * @param worker the id that day files give the worker; null for nobody
     */
    public Actor linkToWorker(Actor administrator, UUID user, @Nullable String worker) {
        administrator.require(Permission.ADMINISTER);
        if (worker != null && worker.isBlank()) {
            throw new BadInputException("worker", "Give the id that the worker has in the day files.");
        }
        return store.linkToWorker(administrator.organisation(), user, worker)
                .map(Actor::of)
                .orElseThrow(() -> RefusedException.notFound("user"));
    }

    /** Adds an organisation with its first administrator. No role may do this, so no door can call it. */
    Actor addOrganisation(String organisation, String administrator, String password) {
        return Actor.of(
                store.addOrganisation(organisation, unused(administrator), hash(password), Role.ADMINISTRATOR.name()));
    }

    private Optional<User> enabledUser(String name) {
        return store.user(normal(name)).filter(User::enabled);
    }

    private String unused(String name) {
        String normal = normal(name);
        if (normal.isEmpty() || normal.contains(":")) {
            throw new BadInputException("name", "Give a name without a colon, which HTTP Basic cannot carry.");
        }
        if (store.user(normal).isPresent()) {
            throw new BadInputException("name", "This name is taken.");
        }
        return normal;
    }

    private static String hash(String password) {
        if (password.isBlank()) {
            throw new BadInputException("password", "Give a password.");
        }
        return BcryptUtil.bcryptHash(password);
    }

    private static String normal(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
