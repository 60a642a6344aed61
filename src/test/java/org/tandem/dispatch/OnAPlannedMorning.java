package org.tandem.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import jakarta.inject.Inject;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.tandem.accounts.Actor;
import org.tandem.accounts.RefusedException;
import org.tandem.accounts.Role;
import org.tandem.accounts.TestAccounts;
import org.tandem.day.Schedule;

/** A dispatcher and a colleague with the {@link Morning} planned, at 06:00. */
abstract class OnAPlannedMorning {
    @Inject
    Days days;

    @Inject
    Edits edits;

    @Inject
    Publishing publishing;

    @Inject
    Marks marks;

    @Inject
    PlannedMornings mornings;

    @Inject
    TestAccounts users;

    @Inject
    TestClock clock;

    Actor dispatcher;
    Actor colleague;
    UUID day;

    @BeforeEach
    void planTheMorning() {
        clock.set("06:00");
        dispatcher = users.inNewOrganisation(Role.DISPATCHER);
        colleague = users.colleagueOf(dispatcher, Role.DISPATCHER);
        day = mornings.add(dispatcher);
    }

    @AfterEach
    void deleteTheDayWithAllItsRows() {
        clock.reset();
        days.list(dispatcher).forEach(left -> days.delete(dispatcher, left.id(), null));
        assertThat(users.rows("documents", dispatcher)).isZero();
    }

    OpenDay open() {
        return days.open(dispatcher, day);
    }

    Schedule schedule() {
        return open().plan().schedule();
    }

    /** Checks that it is refused for the reason, and gives the message. */
    static String refusal(RefusedException.Reason reason, Runnable action) {
        RefusedException refused = catchThrowableOfType(RefusedException.class, action::run);
        assertThat(refused).isNotNull();
        assertThat(refused.reason()).isEqualTo(reason);
        return refused.getMessage();
    }
}
