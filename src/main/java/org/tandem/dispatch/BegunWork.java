package org.tandem.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Situation;
import org.tandem.rounds.Staffing;

/** Holds a change to what has happened: begun work stays as it was, and nothing is put into the past. */
final class BegunWork {
    /** A solve or a proposal plans from its own "now", which is over by the time that it is stored. */
    private static final long GRACE = 5 * Minutes.ONE;

    private final OpenDay open;
    private final Candidate next;
    private final Staffing before;
    private final Staffing after;

    BegunWork(OpenDay open, Candidate next) {
        this.open = open;
        this.next = next;
        this.before = new Staffing(Appraisal.scheduleOf(open.plan()));
        this.after = new Staffing(next.schedule());
    }

    /** The situation for a solve. It leaves alone what is about to begin, or the clock would overtake its plan. */
    static Situation during(OpenDay open, Duration solve) {
        Situation situation = open.situation();
        long soon = situation.now() + Math.min(solve.toMillis(), GRACE);
        Set<String> fixed = new HashSet<>(situation.begun());
        fixed.addAll(new Staffing(Appraisal.scheduleOf(open.plan())).startingIn(situation.now(), soon));
        return new Situation(situation.now(), fixed);
    }

    /** Why the change cannot be made now, if it cannot. */
    Optional<String> objection() {
        Situation situation = open.situation();
        return objection(situation.begun(), after.startingIn(Long.MIN_VALUE, situation.now()));
    }

    /** The same for the plan of a solve that has just ended. */
    Optional<String> objectionToSolve() {
        Situation situation = open.situation();
        return objection(situation.begun(), after.startingIn(Long.MIN_VALUE, situation.now() - GRACE));
    }

    /**
     * The same for a proposal. Its author knew what had been assumed until then, and may have known better: that a
     * carer never set out, say. So only marks count against it, and what the clock has overtaken since.
     */
    Optional<String> objectionToProposalOf(Instant madeAt) {
        long then = open.day().clock().elapsedAt(madeAt);
        long lately = open.situation().now() - GRACE;
        Set<String> begun = new HashSet<>(before.startingIn(then, lately));
        begun.retainAll(open.situation().begun());
        begun.addAll(open.progress().confirmed());
        return objection(begun, after.startingIn(then, lately));
    }

    private Optional<String> objection(Set<String> begun, Set<String> past) {
        if (!open.progress().isLive()) {
            return Optional.empty();
        }
        if (!next.day().clock().equals(open.day().clock())) {
            return Optional.of("The day is published or marked, so its date and zone stay as they are.");
        }
        return before.firstChanged(begun, after)
                .map(visit -> name(open.day(), visit) + " has begun, and must stay as it happened.")
                .or(() -> before.firstChanged(past, after)
                        .map(visit -> name(next.day(), visit) + " would start in the past."));
    }

    private static String name(Day day, String visit) {
        String client = day.visits().byId(visit).client();
        return "The " + day.kind().visits(1) + " “" + visit + "”" + (client == null ? "" : " for " + client);
    }
}
