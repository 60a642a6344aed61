package org.tandem.longterm;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.concurrent.CompletableFuture;
import org.jboss.logging.Logger;
import org.tandem.accounts.Accounts;
import org.tandem.accounts.Actor;
import org.tandem.accounts.DemoAccounts;
import org.tandem.demo.DemoTown;

/** Gives the demo its town's long-term plan, whenever it starts without any. Nothing waits for it. */
@Singleton
final class DemoPlan {
    private static final Logger LOG = Logger.getLogger(DemoPlan.class);

    private CompletableFuture<?> adding = CompletableFuture.completedFuture(null);

    void seed(@Observes StartupEvent start, DemoAccounts demo, Accounts accounts, LongTermPlans plans) {
        if (demo.logins().isEmpty()) {
            return;
        }
        Actor dispatcher = accounts.actor(demo.logins().get(0).name());
        Runnable add = () -> {
            if (plans.list(dispatcher).isEmpty()) {
                plans.add(dispatcher, DemoTown.longTermPlan(LocalDate.now(ZoneId.systemDefault())));
            }
        };
        adding = CompletableFuture.runAsync(add, task -> new Thread(task, "demo-plan").start())
                .exceptionally(failure -> {
                    LOG.warn("The demo's long-term plan could not be added", failure);
                    return null;
                });
    }

    /** The database must outlast the plan that is being added. */
    void finish(@Observes ShutdownEvent shutdown) {
        adding.join();
    }
}
