package org.tandem.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The accounts of the demo. Their password is public, so they exist only in the demo's own database. */
@ApplicationScoped
public class DemoAccounts {
    private static final String ORGANISATION = "Demo home care (fictional)";
    private static final String PASSWORD = "demo";
    private static final Login DISPATCHER = new Login("dispatcher", PASSWORD, Role.DISPATCHER);
    private static final Login SUPERVISOR = new Login("supervisor", PASSWORD, Role.SUPERVISOR);
    private static final Login ADMIN = new Login("admin", PASSWORD, Role.ADMINISTRATOR);

    private static final Login WORKER = new Login("anna", PASSWORD, Role.WORKER);

    /** What to type into the login page. */
    public record Login(String name, String password, Role role) {}

    private final boolean demo;
    private final Accounts accounts;

    DemoAccounts(@ConfigProperty(name = "tandem.demo") boolean demo, Accounts accounts) {
        this.demo = demo;
        this.accounts = accounts;
    }

    /** The dispatcher first. Empty unless this is the demo. */
    public List<Login> logins() {
        return demo ? List.of(DISPATCHER, SUPERVISOR, WORKER, ADMIN) : List.of();
    }

    /** Adds whichever are missing. */
    void seed() {
        Actor admin = accounts.find(ADMIN.name())
                .orElseGet(() -> accounts.addOrganisation(ORGANISATION, ADMIN.name(), ADMIN.password()));
        for (Login login : logins()) {
            if (accounts.find(login.name()).isEmpty()) {
                Actor added = accounts.addUser(admin, login.name(), login.password(), login.role());
                if (login.role() == Role.WORKER) {
                    // The demo's carers have their first names for ids.
                    accounts.linkToWorker(admin, added.id(), login.name());
                }
            }
        }
    }
}
