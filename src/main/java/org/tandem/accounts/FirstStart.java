package org.tandem.accounts;

import io.quarkus.runtime.PreventFurtherStepsException;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.tandem.store.AccountStore;

/** Makes sure that somebody can log in, before anything else starts. There is no default password. */
@Singleton
final class FirstStart {
    private static final int BAD_INPUT_STATUS = 2;

    private final boolean demo;
    private final String adminPassword;

    FirstStart(
            @ConfigProperty(name = "tandem.demo") boolean demo,
            @ConfigProperty(name = "tandem.admin.password") Optional<String> adminPassword) {
        this.demo = demo;
        this.adminPassword = adminPassword.orElse("");
    }

    void addFirstUsers(
            @Observes @Priority(Interceptor.Priority.APPLICATION) StartupEvent start,
            AccountStore store,
            Accounts accounts,
            DemoAccounts demoAccounts) {
        if (demo) {
            demoAccounts.seed();
        } else if (!store.hasUsers()) {
            if (adminPassword.isBlank()) {
                // Quarkus prints this kind of exception as its message alone, and exits with its status.
                throw new PreventFurtherStepsException(
                        "Tandem has no users yet. Set TANDEM_ADMIN_PASSWORD to a password for the user admin, and start again.",
                        BAD_INPUT_STATUS);
            }
            accounts.addOrganisation("Main organisation", "admin", adminPassword);
        }
    }
}
