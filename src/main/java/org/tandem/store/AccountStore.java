package org.tandem.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Organisations, their users and the users' API tokens. Secrets arrive here already hashed. */
@ApplicationScoped
@Transactional
public class AccountStore {

    public boolean hasUsers() {
        return UserRow.count() > 0;
    }

    /** Adds an organisation together with its first user, so that none is ever left without one. */
    public User addOrganisation(String name, String userName, String passwordHash, String role) {
        OrganisationRow organisation = new OrganisationRow(name);
        organisation.persist();
        return addUser(organisation.id, userName, passwordHash, role);
    }

    public User addUser(UUID organisation, String name, String passwordHash, String role) {
        UserRow user = new UserRow(OrganisationRow.findById(organisation), name, passwordHash, role);
        user.persist();
        return user.toUser();
    }

    public Optional<User> user(String name) {
        return UserRow.<UserRow>find("name", name).firstResultOptional().map(UserRow::toUser);
    }

    /** In the order of their names. */
    public List<User> users(UUID organisation) {
        return UserRow.<UserRow>list("organisation.id = ?1 order by name", organisation).stream()
                .map(UserRow::toUser)
                .toList();
    }

    /** Empty if the organisation has no such user. */
    public Optional<User> linkToWorker(UUID organisation, UUID user, @Nullable String worker) {
        Optional<UserRow> found = UserRow.find("organisation.id = ?1 and id = ?2", organisation, user)
                .singleResultOptional();
        found.ifPresent(row -> row.linkTo(worker));
        return found.map(UserRow::toUser);
    }

    public Token addToken(UUID user, String label, String secretHash) {
        TokenRow token = new TokenRow(UserRow.findById(user), label, secretHash);
        token.persist();
        return token.toToken();
    }

    public List<Token> tokens(UUID user) {
        return TokenRow.<TokenRow>list("owner.id = ?1 order by createdAt", user).stream()
                .map(TokenRow::toToken)
                .toList();
    }

    /** The owner of the token, unless it is unknown or revoked. */
    public Optional<User> tokenOwner(String secretHash) {
        return TokenRow.<TokenRow>find("secretHash = ?1 and revokedAt is null", secretHash)
                .firstResultOptional()
                .map(token -> token.owner.toUser());
    }

    /** Tells whether the user has such a token. Revoking it again keeps the first time. */
    public boolean revokeToken(UUID user, UUID token) {
        String revoke = "revokedAt = coalesce(revokedAt, ?1) where id = ?2 and owner.id = ?3";
        return TokenRow.update(revoke, Now.instant(), token, user) > 0;
    }
}
