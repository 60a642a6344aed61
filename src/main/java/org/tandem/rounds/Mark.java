package org.tandem.rounds;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** When a worker started and finished a visit, as far as anyone has said. A visit can be done without a start. */
public record Mark(
        String worker,
        String visit,
        @Nullable Instant startedAt,
        @Nullable Instant doneAt) {

    /** Whether it says nothing, as before the first tap and after a slip was taken back. */
    public boolean isBlank() {
        return startedAt == null && doneAt == null;
    }

    /** Whether the worker turned to this visit after starting the other. */
    boolean cameAfter(Mark other) {
        Instant first = startedAt == null ? doneAt : startedAt;
        return first != null && other.startedAt != null && first.isAfter(other.startedAt);
    }
}
