package org.tandem.dispatch;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.tandem.accounts.Actor;
import org.tandem.advice.Explainer;
import org.tandem.advice.Performance;
import org.tandem.advice.Teams;
import org.tandem.day.Day;
import org.tandem.day.Kind;
import org.tandem.day.Plan;
import org.tandem.day.Uncovered;
import org.tandem.day.Visit;
import org.tandem.store.DayStore;
import org.tandem.store.DaySummary;
import org.tandem.store.TeamPerformance;

/** What supervisors see across the days of their organisation. */
@ApplicationScoped
public class Overview {
    /** Each listed day has to be opened. */
    private static final int MOST_DAYS = 31;

    private static final Comparator<Backlog.Item> BY_URGENCY = Comparator.comparing(
                    (Backlog.Item item) -> !item.visit().required())
            .thenComparingDouble(item -> -item.visit().priority())
            .thenComparing(item -> item.day().date() == null)
            .thenComparing(item -> item.clock().dateTimeAt(item.start()).toInstant());

    private final Days days;
    private final DayStore store;
    private final Opener opener;
    private final Scorebook scorebook;

    Overview(Days days, DayStore store, Opener opener, Scorebook scorebook) {
        this.days = days;
        this.store = store;
        this.opener = opener;
        this.scorebook = scorebook;
    }

    public Backlog backlog(Actor actor, Scope scope) {
        List<DaySummary> inScope = inScope(actor, scope);
        List<DaySummary> unplanned =
                inScope.stream().filter(day -> day.plan() == null).toList();
        List<DaySummary> wanting = inScope.stream()
                .filter(day -> day.plan() != null && day.plan().uncoveredVisits() > 0)
                .toList();
        List<Backlog.Item> items = wanting.stream()
                .limit(MOST_DAYS)
                .flatMap(day -> store.find(actor.organisation(), day.id()).stream())
                .flatMap(day -> itemsOf(opener.open(day)))
                .filter(item -> scope.team() == null || item.teams().contains(scope.team()))
                .sorted(BY_URGENCY)
                .toList();
        return new Backlog(
                items, unplanned, inScope.size() - unplanned.size(), Math.max(0, wanting.size() - MOST_DAYS));
    }

    /** On a day under way, the reasons that were stored with the plan go out of date as the clock moves. */
    private static Stream<Backlog.Item> itemsOf(OpenDay open) {
        Plan plan = open.plan();
        if (plan == null) {
            return Stream.empty();
        }
        Day day = open.day();
        Teams teams = new Teams(open.draft());
        List<Uncovered> reasons = open.progress().isLive()
                ? new Explainer(day, open.situation()).explainEdited(plan.schedule())
                : plan.uncovered();
        return reasons.stream().map(why -> {
            Visit visit = day.visits().byId(why.visit());
            long start = Objects.requireNonNull(plan.schedule().reserved().get(visit.id()));
            return new Backlog.Item(open.summary(), day.clock(), visit, why, start, teams.of(visit));
        });
    }

    /** The figures of each date that has a plan, in order. Days that share a date are added up. */
    public SortedMap<LocalDate, Performance> byDate(Actor actor, Scope scope) {
        Map<UUID, LocalDate> dates = plannedDates(actor, scope);
        SortedMap<LocalDate, Performance> sums = new TreeMap<>();
        for (TeamPerformance figures : scorebook.within(actor.organisation(), scope, dates.keySet())) {
            LocalDate date = dates.get(figures.day());
            if (date != null && Objects.equals(figures.team(), scope.team())) {
                sums.merge(date, figures.performance(), Performance::plus);
            }
        }
        return sums;
    }

    /** The teams of the planned days between the scope's dates, in alphabetical order. */
    public List<String> teams(Actor actor, Scope scope) {
        return scorebook
                .within(actor.organisation(), scope, plannedDates(actor, scope).keySet())
                .stream()
                .map(TeamPerformance::team)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
    }

    /** Whose words suit the days between the scope's dates: ground handling's only if all of them are its. */
    public Kind trade(Actor actor, Scope scope) {
        List<DaySummary> inScope = inScope(actor, scope);
        return !inScope.isEmpty() && inScope.stream().allMatch(day -> day.kind() == Kind.GROUND_HANDLING)
                ? Kind.GROUND_HANDLING
                : Kind.HOME_CARE;
    }

    private Map<UUID, LocalDate> plannedDates(Actor actor, Scope scope) {
        Map<UUID, LocalDate> dates = new HashMap<>();
        for (DaySummary day : inScope(actor, scope)) {
            if (day.plan() != null && day.date() != null) {
                dates.put(day.id(), day.date());
            }
        }
        return dates;
    }

    private List<DaySummary> inScope(Actor actor, Scope scope) {
        return days.list(actor).stream()
                .filter(scope::holds)
                .sorted(Comparator.comparing(DaySummary::date, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
    }
}
