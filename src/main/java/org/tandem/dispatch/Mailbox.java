package org.tandem.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Hands events to one listener, in order, on a thread of the executor's. A newer event replaces a waiting one of its
 * kind, so that a slow browser neither holds up the solver nor piles up plans.
 */
final class Mailbox {
    private static final Logger LOG = Logger.getLogger(Mailbox.class);

    private final Consumer<DayEvent> listener;
    private final Executor executor;
    private final List<DayEvent> waiting = new ArrayList<>();
    private boolean delivering;
    private boolean closed;

    Mailbox(Consumer<DayEvent> listener, Executor executor) {
        this.listener = listener;
        this.executor = executor;
    }

    synchronized void post(DayEvent event) {
        if (closed) {
            return;
        }
        waiting.removeIf(event.getClass()::isInstance);
        waiting.add(event);
        if (!delivering) {
            delivering = true;
            executor.execute(this::deliver);
        }
    }

    synchronized void close() {
        closed = true;
        waiting.clear();
    }

    private void deliver() {
        for (DayEvent event = next(); event != null; event = next()) {
            try {
                listener.accept(event);
            } catch (RuntimeException e) {
                LOG.warn("A board could not be updated", e);
            }
        }
    }

    private synchronized @Nullable DayEvent next() {
        delivering = !waiting.isEmpty();
        return delivering ? waiting.remove(0) : null;
    }
}
