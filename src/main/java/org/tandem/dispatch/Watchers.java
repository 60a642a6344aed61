package org.tandem.dispatch;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.tandem.store.StoredDay;

/** Who has which day open in this process, and who watches all days of an organisation. */
@Singleton
final class Watchers {
    private final Map<Mailbox<DayEvent>, UUID> days = new ConcurrentHashMap<>();
    private final Map<Mailbox<UUID>, UUID> organisations = new ConcurrentHashMap<>();

    /** Never shut down, because a solve that ends during shutdown still posts. Idle threads end by themselves. */
    private final Executor couriers = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "day-events");
        thread.setDaemon(true);
        return thread;
    });

    /** Adds a listener, which first gets the events that it has missed. */
    Subscription add(UUID day, Consumer<DayEvent> listener, List<DayEvent> missed) {
        Mailbox<DayEvent> mailbox = new Mailbox<>(listener, DayEvent::getClass, couriers);
        missed.forEach(mailbox::post);
        return subscribe(days, mailbox, day);
    }

    Subscription addForAll(UUID organisation, Consumer<UUID> listener) {
        return subscribe(organisations, new Mailbox<>(listener, day -> day, couriers), organisation);
    }

    /** Tells those with the day open of something that is not stored, such as a solve's progress. */
    void tell(UUID day, DayEvent event) {
        post(days, day, event);
    }

    /** Tells of something that is stored, and so concerns the whole organisation too. */
    void tell(StoredDay day, DayEvent event) {
        tell(day.id(), event);
        tellOrganisation(day);
    }

    void tellOrganisation(StoredDay day) {
        post(organisations, day.organisation(), day.id());
    }

    private static <T> Subscription subscribe(Map<Mailbox<T>, UUID> mailboxes, Mailbox<T> mailbox, UUID subject) {
        mailboxes.put(mailbox, subject);
        return () -> {
            mailboxes.remove(mailbox);
            mailbox.close();
        };
    }

    private static <T> void post(Map<Mailbox<T>, UUID> mailboxes, UUID subject, T event) {
        mailboxes.forEach((mailbox, watched) -> {
            if (watched.equals(subject)) {
                mailbox.post(event);
            }
        });
    }
}
