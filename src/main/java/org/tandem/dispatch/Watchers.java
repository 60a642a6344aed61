package org.tandem.dispatch;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Who has which day open in this process. */
@Singleton
final class Watchers {
    private final Map<Mailbox, UUID> days = new ConcurrentHashMap<>();

    /** Never shut down, because a solve that ends during shutdown still posts. Idle threads end by themselves. */
    private final Executor couriers = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "day-events");
        thread.setDaemon(true);
        return thread;
    });

    /** Adds a listener, which first gets the events that it has missed. */
    Subscription add(UUID day, Consumer<DayEvent> listener, List<DayEvent> missed) {
        Mailbox mailbox = new Mailbox(listener, couriers);
        missed.forEach(mailbox::post);
        days.put(mailbox, day);
        return () -> {
            days.remove(mailbox);
            mailbox.close();
        };
    }

    void tell(UUID day, DayEvent event) {
        days.forEach((mailbox, watched) -> {
            if (watched.equals(day)) {
                mailbox.post(event);
            }
        });
    }
}
