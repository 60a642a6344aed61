package org.tandem.dispatch;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tandem.accounts.Actor;
import org.tandem.accounts.RefusedException;
import org.tandem.advice.FlightRisk;
import org.tandem.advice.FlightRisks;
import org.tandem.advice.Shortage;
import org.tandem.day.Kind;
import org.tandem.store.DaySummary;

/** What supervisors see of the ground-handling days of their organisation. */
@ApplicationScoped
public class FlightWatch {
    /** Each day has to be opened. */
    public static final int MOST_DAYS = 14;

    /** One day with its flights at risk and its missing teams, both by time. Without a plan it has neither. */
    public record Outlook(OpenDay open, List<FlightRisk> risks, List<Shortage> shortages) {}

    private final Days days;

    FlightWatch(Days days) {
        this.days = days;
    }

    /** The first ground-handling days between the scope's dates, in order. */
    public List<Outlook> within(Actor actor, Scope scope) {
        return days.list(actor).stream()
                .filter(day -> day.kind() == Kind.GROUND_HANDLING && scope.holds(day))
                .sorted(Comparator.comparing(DaySummary::date, Comparator.nullsLast(Comparator.naturalOrder()))
                        .thenComparing(DaySummary::name))
                .limit(MOST_DAYS)
                .flatMap(day -> open(actor, day).stream())
                .map(FlightWatch::outlookOf)
                .toList();
    }

    /** Empty if the day has been deleted since it was listed. */
    private Optional<OpenDay> open(Actor actor, DaySummary day) {
        try {
            return Optional.of(days.open(actor, day.id()));
        } catch (RefusedException e) {
            if (e.reason() != RefusedException.Reason.NOT_FOUND) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private static Outlook outlookOf(OpenDay open) {
        return open.plan() == null
                ? new Outlook(open, List.of(), List.of())
                : new Outlook(
                        open,
                        FlightRisks.of(open.draft(), open.situation()),
                        Shortage.of(open.draft(), open.situation()));
    }
}
