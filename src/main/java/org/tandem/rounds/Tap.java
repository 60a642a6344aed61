package org.tandem.rounds;

import java.time.Instant;

/** What a worker can say about a visit. Saying it twice, or on a page that is out of date, changes nothing more. */
public enum Tap {
    STARTED,
    DONE,
    /** Takes back a start, unless the visit is done. */
    NOT_STARTED,
    NOT_DONE;

    public Mark on(Mark mark, Instant now) {
        boolean done = mark.doneAt() != null;
        return switch (this) {
            case STARTED -> mark.isBlank() ? new Mark(mark.worker(), mark.visit(), now, null) : mark;
            case DONE -> done ? mark : new Mark(mark.worker(), mark.visit(), mark.startedAt(), now);
            case NOT_STARTED -> done ? mark : new Mark(mark.worker(), mark.visit(), null, null);
            case NOT_DONE -> new Mark(mark.worker(), mark.visit(), mark.startedAt(), null);
        };
    }

    public boolean takesBack() {
        return this == NOT_STARTED || this == NOT_DONE;
    }
}
