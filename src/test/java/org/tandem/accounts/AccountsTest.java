package org.tandem.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tandem.day.BadInputException;
import org.tandem.store.AccountStore;

@QuarkusTest
class AccountsTest {
    @Inject
    Accounts accounts;

    @Inject
    DemoAccounts demo;

    @Inject
    AccountStore store;

    @Inject
    TestAccounts users;

    @Test
    void anAdministratorAddsAColleagueWhoseNameIgnoresCase() {
        Actor admin = users.inNewOrganisation(Role.ADMINISTRATOR);

        Actor added = accounts.addUser(admin, " Karen ", "her password", Role.SUPERVISOR);

        assertThat(added.organisation()).isEqualTo(admin.organisation());
        assertThat(accounts.logIn("KAREN", "her password")).contains(added);
        assertThat(accounts.logIn("karen", "HER PASSWORD")).isEmpty();
        assertThat(store.user("karen").orElseThrow().passwordHash()).matches("\\$2a\\$10\\$.{53}");
        assertThatThrownBy(() -> accounts.addUser(admin, "karen", "other", Role.WORKER))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void aDispatcherAddsNobody() {
        Actor dispatcher = users.inNewOrganisation(Role.DISPATCHER);

        assertThatThrownBy(() -> accounts.addUser(dispatcher, "boss", "password", Role.ADMINISTRATOR))
                .hasMessage("Your role, dispatcher, may not manage accounts.");
        assertThat(accounts.find("boss")).isEmpty();
    }

    @Test
    void aRealServerHasNoDemoAccounts() {
        assertThat(demo.logins()).isEmpty();
        assertThat(accounts.logIn("dispatcher", "demo")).isEmpty();
        assertThat(accounts.logIn("admin", "demo")).isEmpty();
    }
}
