package org.tandem.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MailboxTest {
    private final List<Runnable> couriers = new ArrayList<>();
    private final List<DayEvent> received = new ArrayList<>();

    @Test
    void aSlowListenerGetsTheLatestOfEachKindInOrder() {
        Mailbox<DayEvent> mailbox = new Mailbox<>(received::add, DayEvent::getClass, couriers::add);

        mailbox.post(progress(0.1));
        mailbox.post(new DayEvent.Deleted());
        mailbox.post(progress(0.2));
        assertThat(couriers).hasSize(1);
        couriers.remove(0).run();

        assertThat(received).containsExactly(new DayEvent.Deleted(), progress(0.2));
    }

    @Test
    void nothingArrivesAfterClosing() {
        Mailbox<DayEvent> mailbox = new Mailbox<>(received::add, DayEvent::getClass, couriers::add);

        mailbox.post(progress(0.1));
        mailbox.close();
        mailbox.post(progress(0.2));
        couriers.forEach(Runnable::run);

        assertThat(received).isEmpty();
    }

    private static DayEvent progress(double fraction) {
        return new DayEvent.Progressed(null, fraction);
    }
}
