package org.tandem.ui;

import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.dispatch.DayEvent;
import org.tandem.dispatch.OpenDay;
import org.tandem.placing.Phrases;
import org.tandem.store.Revision;

/** The line in which a board says what has just happened to its day. */
final class News {
    private final String user;

    News(String user) {
        this.user = user;
    }

    String of(Revision revision) {
        return (revision.author().equals(user) ? "Saved" : "By " + revision.author()) + ": " + revision.description();
    }

    /** Null for an event that speaks for itself on the screen. */
    @Nullable
    String of(DayEvent event, OpenDay open) {
        if (event instanceof DayEvent.Dismissed dismissed) {
            return who(dismissed.author()) + " dismissed the proposal “" + dismissed.title() + "”";
        }
        if (event instanceof DayEvent.Published published) {
            return who(published.author()) + (open.publication() == null ? " withdrew" : " published") + " the plan";
        }
        return event instanceof DayEvent.Marked marked ? of(marked, open) : null;
    }

    private static @Nullable String of(DayEvent.Marked mark, OpenDay open) {
        Day day = open.day();
        if (!day.workers().has(mark.worker()) || !day.visits().has(mark.visit())) {
            return null;
        }
        String verb = switch (open.progress().stateOf(mark.worker(), mark.visit())) {
            case STARTED, OVERRUNNING -> " has started ";
            case DONE -> " has finished ";
            case PLANNED, DUE -> " has changed the mark on ";
        };
        return day.workers().byId(mark.worker()).name()
                + verb
                + new Phrases(day).visit(day.visits().byId(mark.visit()));
    }

    private String who(String author) {
        return author.equals(user) ? "You" : author;
    }
}
