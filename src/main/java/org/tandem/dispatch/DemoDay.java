package org.tandem.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.tandem.accounts.Accounts;
import org.tandem.accounts.Actor;
import org.tandem.accounts.DemoAccounts;
import org.tandem.day.Day;
import org.tandem.day.Plan;
import org.tandem.demo.DemoAirport;
import org.tandem.demo.DemoTown;
import org.tandem.files.DayFile;
import org.tandem.planner.Observer;
import org.tandem.planner.Planner;
import org.tandem.planner.Settings;
import org.tandem.store.Revision;
import org.tandem.store.StoredDay;

/**
 * Gives the demo its town's map and, whenever it starts without any day, some days there. Today's is a draft, so that
 * all of it can be tried at any hour. Tomorrow's is published, so that the workers have something to see.
 * The airport's day, and the days before today, which fill the charts, follow in the background.
 */
@Singleton
final class DemoDay {
    /** Enough of a plan to fill the first screen, with plenty left for Optimise to gain. */
    private static final Settings ROUGH =
            Settings.of(Duration.ofSeconds(10)).withSeed(1).withThreads(1).withIterations(1);

    private static final Logger LOG = Logger.getLogger(DemoDay.class);
    private static final int PAST_DAYS = 5;

    /** Enough to leave only the peaks short of teams. */
    private static final int APRON_ITERATIONS = 2000;

    private final Path maps;
    private final Days days;
    private final Shelf shelf;
    private final Journal journal;
    private final Publishing publishing;
    private CompletableFuture<?> otherDays = CompletableFuture.completedFuture(null);
    private volatile boolean stopping;

    DemoDay(
            @ConfigProperty(name = "tandem.maps") Path maps,
            Days days,
            Shelf shelf,
            Journal journal,
            Publishing publishing) {
        this.maps = maps;
        this.days = days;
        this.shelf = shelf;
        this.journal = journal;
        this.publishing = publishing;
    }

    void seed(@Observes StartupEvent start, DemoAccounts demo, Accounts accounts) {
        if (demo.logins().isEmpty()) {
            return;
        }
        DemoTown.writeMap(maps.resolve(DemoTown.MAP_FILE));
        Actor dispatcher = accounts.actor(demo.logins().get(0).name());
        if (days.list(dispatcher).isEmpty()) {
            LocalDate today = LocalDate.now(ZoneId.systemDefault());
            addRoughlyPlanned(dispatcher, DemoTown.day(today));
            publishing.publish(dispatcher, addRoughlyPlanned(dispatcher, DemoTown.day(today.plusDays(1))), null);
            otherDays = CompletableFuture.runAsync(
                            () -> addOtherDays(dispatcher, today), task -> new Thread(task, "demo-days").start())
                    .exceptionally(failure -> {
                        LOG.warn("The demo's other days could not be added", failure);
                        return null;
                    });
        }
    }

    private void addOtherDays(Actor author, LocalDate today) {
        DemoAirport.writeMap(maps.resolve(DemoAirport.MAP_FILE));
        addPlanned(author, DemoAirport.day(today), ROUGH.withIterations(APRON_ITERATIONS));
        for (int back = 1; back <= PAST_DAYS && !stopping; back++) {
            addRoughlyPlanned(author, DemoTown.variedDay(today.minusDays(back)));
        }
    }

    /** The database must outlast the day that is being added. */
    void finish(@Observes ShutdownEvent shutdown) {
        stopping = true;
        otherDays.join();
    }

    private UUID addRoughlyPlanned(Actor author, Day day) {
        return addPlanned(author, day, ROUGH);
    }

    private UUID addPlanned(Actor author, Day day, Settings settings) {
        OpenDay open = days.upload(author, DayFile.write(day).getBytes(UTF_8));
        Plan plan = Planner.plan(open.day(), settings, null, Observer.NONE);
        StoredDay seen = shelf.find(author, open.id(), open.revision());
        journal.revise(
                author,
                seen,
                Revision.Change.SOLVE,
                "Plan roughly",
                Candidate.of(shelf, seen.version()).with(plan));
        return open.id();
    }
}
