package org.tandem.accounts;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.config.Expressions;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.util.Optional;
import org.eclipse.microprofile.config.ConfigProvider;
import org.tandem.store.AccountStore;
import org.tandem.store.StartRefusal;

/** Makes sure that somebody can log in, before anything else starts. There is no default password. */
@Singleton
final class FirstStart {
    private static final String NO_PASSWORD =
            "Tandem has no users yet. Set TANDEM_ADMIN_PASSWORD to a password for the user admin, and start again.";

    void addFirstUsers(
            @Observes @Priority(Interceptor.Priority.APPLICATION) StartupEvent start,
            AccountStore store,
            Accounts accounts,
            DemoAccounts demo) {
        if (!demo.logins().isEmpty()) {
            demo.seed();
        } else if (!store.hasUsers()) {
            adminPassword()
                    .ifPresentOrElse(
                            password -> accounts.addOrganisation("Main organisation", "admin", password),
                            () -> StartRefusal.exit(NO_PASSWORD));
        }
    }

    /** As it was typed: in an ordinary setting, "$$" and "${…}" would be replaced. */
    private static Optional<String> adminPassword() {
        return Expressions.withoutExpansion(
                        () -> ConfigProvider.getConfig().getOptionalValue("tandem.admin.password", String.class))
                .filter(password -> !password.isBlank());
    }
}
