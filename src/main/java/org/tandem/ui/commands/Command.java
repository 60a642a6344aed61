package org.tandem.ui.commands;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Minutes;

/**
 * A command or a question from the browser. Each verb needs only some of the fields, and a question has no verb.
 *
 * @param revision the one that was on the screen
 * @param seat null for an uncovered visit
 * @param start in minutes
 * @param link a position in the day's dependencies
 */
public record Command(
        @Nullable String verb,
        int revision,
        @Nullable String visit,
        @Nullable Integer seat,
        @Nullable String worker,
        @Nullable Double start,
        @Nullable Integer link,
        @Nullable String flight,
        @Nullable UUID proposal) {

    String requiredVerb() {
        return required(verb, "verb");
    }

    String requiredVisit() {
        return required(visit, "visit");
    }

    String requiredWorker() {
        return required(worker, "worker");
    }

    long requiredStart() {
        return required(startMillis(), "start");
    }

    @Nullable
    Long startMillis() {
        return start == null ? null : Minutes.toMillis(start);
    }

    static <T> T required(@Nullable T value, String field) {
        if (value == null) {
            throw new BadInputException(field, "The board did not say which " + field + " is meant. Reload the page.");
        }
        return value;
    }
}
