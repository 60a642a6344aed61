package org.tandem.placing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Kind;
import org.tandem.day.Minutes;
import org.tandem.day.Visit;

/** Lists what differs between two drafts for the people who work them: who has each visit, and when. */
public final class Changes {
    private final Day was;
    private final Day is;

    private Changes(Day was, Day is) {
        this.was = was;
        this.is = is;
    }

    /**
     * The gravest first, losses of cover by importance, slides by their length, and all else by time. A start that shows the same minute on the clock is no change, and neither
     * is another reserved start.
     */
    public static List<Change> between(Draft before, Draft after) {
        Changes words = new Changes(before.day(), after.day());
        Map<String, Booking> old = Booking.allOf(before.schedule());
        Map<String, Booking> fresh = Booking.allOf(after.schedule());
        List<Change> changes = new ArrayList<>();
        for (Visit visit : before.day().visits()) {
            if (!after.day().visits().has(visit.id())) {
                changes.add(words.cancelled(visit, bookingOf(visit, old)));
            }
        }
        for (Visit visit : after.day().visits()) {
            if (before.day().visits().has(visit.id())) {
                words.kept(visit, bookingOf(visit, old), bookingOf(visit, fresh))
                        .ifPresent(changes::add);
            } else {
                changes.add(words.added(visit, bookingOf(visit, fresh)));
            }
        }
        changes.sort(Comparator.comparing(Change::type)
                .thenComparing(words::byLoss)
                .thenComparingLong(change -> -change.slide())
                .thenComparingLong(Changes::timeOf));
        return changes;
    }

    /** "1 visit uncovered, 2 with another carer and 3 at another time". */
    public static String summary(List<Change> changes, Kind kind) {
        List<String> parts = new ArrayList<>();
        for (Change.Type type : Change.Type.values()) {
            int count = (int)
                    changes.stream().filter(change -> change.type() == type).count();
            if (count > 0) {
                parts.add(count + (parts.isEmpty() ? " " + kind.visits(count) : "") + " " + label(type, kind));
            }
        }
        return parts.isEmpty() ? "No " + kind.visits(1) + " changes" : Phrases.list(parts);
    }

    private static String label(Change.Type type, Kind kind) {
        return switch (type) {
            case UNCOVERED -> "uncovered";
            case CANCELLED -> "cancelled";
            case ADDED -> "added";
            case COVERED -> "covered";
            case REASSIGNED -> "with another " + kind.workers(1);
            case RETIMED -> "at another time";
        };
    }

    /** A day that was never planned has an empty schedule. */
    private static Booking bookingOf(Visit visit, Map<String, Booking> bookings) {
        Booking booking = bookings.get(visit.id());
        return booking != null
                ? booking
                : new Booking(List.of(), visit.windows().get(0).earliest());
    }

    /** For two changes of one type. */
    private int byLoss(Change one, Change other) {
        return one.type() == Change.Type.UNCOVERED
                ? Importance.GREATEST_FIRST.compare(
                        is.visits().byId(one.visit()), is.visits().byId(other.visit()))
                : 0;
    }

    private static long timeOf(Change change) {
        return Objects.requireNonNull(change.after() != null ? change.after() : change.before())
                .start();
    }

    private Change cancelled(Visit visit, Booking before) {
        String had = before.workers().isEmpty() ? "" : "; it was with " + spell(was, before);
        return change(Change.Type.CANCELLED, visit, before, null, "is cancelled" + had);
    }

    private Change added(Visit visit, Booking after) {
        String has = after.workers().isEmpty() ? "is uncovered" : "goes to " + spell(is, after);
        return change(Change.Type.ADDED, visit, null, after, "is new, and " + has);
    }

    private Optional<Change> kept(Visit visit, Booking before, Booking after) {
        int had = before.workers().size();
        int has = after.workers().size();
        if (has < had && has < visit.seats()) {
            String left = has == 0 ? "is uncovered" : "has only " + spell(is, after);
            return Optional.of(
                    change(Change.Type.UNCOVERED, visit, before, after, left + "; it was with " + spell(was, before)));
        }
        if (has > had) {
            return Optional.of(change(Change.Type.COVERED, visit, before, after, "goes to " + spell(is, after)));
        }
        boolean retimed = has > 0 && before.start() / Minutes.ONE != after.start() / Minutes.ONE;
        if (has != had || !before.workers().containsAll(after.workers())) {
            String from = retimed ? spell(was, before) : new Phrases(was).crew(before.workers());
            String to = retimed
                    ? spell(is, after)
                    : new Phrases(is).crew(after.workers()) + ", still at "
                            + is.clock().show(after.start());
            return Optional.of(
                    change(Change.Type.REASSIGNED, visit, before, after, "moves from " + from + " to " + to));
        }
        if (!retimed) {
            return Optional.empty();
        }
        String moves = "moves from %s to %s, still with %s"
                .formatted(
                        was.clock().show(before.start()),
                        is.clock().show(after.start()),
                        new Phrases(is).crew(after.workers()));
        return Optional.of(change(Change.Type.RETIMED, visit, before, after, moves));
    }

    private Change change(
            Change.Type type, Visit visit, @Nullable Booking before, @Nullable Booking after, String predicate) {
        return new Change(type, visit.id(), before, after, new Phrases(is).visit(visit) + " " + predicate + ".");
    }

    private static String spell(Day day, Booking booking) {
        return new Phrases(day).crew(booking.workers()) + " at " + day.clock().show(booking.start());
    }
}
