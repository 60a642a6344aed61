package org.tandem.ui.drawing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.day.DayClock;
import org.tandem.day.Minutes;
import org.tandem.dispatch.OpenDay;
import org.tandem.dispatch.Publication;
import org.tandem.store.Revision;

/** Where the work on a day stands. */
record Status(
        int revision,
        boolean mayPlan,
        boolean optimising,
        @Nullable String repair,
        @Nullable Double now,
        @Nullable String undo,
        @Nullable String redo,
        @Nullable Published publication,
        String sheets) {

    record Published(String note, List<String> changed) {}

    static Status of(Sight sight) {
        OpenDay open = sight.stored();
        return new Status(
                open.revision(),
                sight.mayPlan(),
                sight.improved() != null,
                sight.repair(),
                open.progress().isLive() ? Minutes.of(open.situation().now()) : null,
                name(sight.steps().undo(), sight.user()),
                name(sight.steps().redo(), sight.user()),
                open.publication() == null
                        ? null
                        : draw(open.publication(), open.day().clock()),
                "/sheets/" + open.id());
    }

    private static @Nullable String name(@Nullable Revision step, String user) {
        if (step == null) {
            return null;
        }
        return step.description() + (step.author().equals(user) ? "" : " (by " + step.author() + ")");
    }

    private static Published draw(Publication publication, DayClock clock) {
        String date = Wording.date(publication.at().atZone(clock.zone()).toLocalDate());
        String time = clock.show(clock.elapsedAt(publication.at()));
        return new Published(
                "Published by " + publication.author() + " on " + date + " at " + time,
                publication.changedWorkers().stream().sorted().toList());
    }
}
