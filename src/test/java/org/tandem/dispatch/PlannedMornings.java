package org.tandem.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.UUID;
import org.tandem.accounts.Actor;
import org.tandem.day.Draft;
import org.tandem.files.DayFile;
import org.tandem.rounds.Morning;

/** Stores the {@link Morning} and changes it as a dispatcher would. */
@ApplicationScoped
public class PlannedMornings {
    @Inject
    Days days;

    @Inject
    Edits edits;

    /** The day's revision 2 holds the plan. */
    public UUID add(Actor dispatcher) {
        UUID day = days.upload(dispatcher, DayFile.write(Morning.DAY).getBytes(UTF_8))
                .id();
        edits.apply(dispatcher, day, 1, open -> Edit.of("Plan", new Draft(open.day(), Morning.PLANNED)));
        return day;
    }

    public Edited movePills(Actor dispatcher, UUID day, String worker, long start) {
        return edits.apply(
                dispatcher,
                day,
                null,
                open -> Edit.of("Pills to " + worker, new Draft(open.day(), Morning.withPills(worker, start))));
    }
}
