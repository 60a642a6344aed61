package org.tandem.dispatch;

import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.tandem.advice.Performance;
import org.tandem.advice.Teams;
import org.tandem.day.Draft;
import org.tandem.store.DayStore;
import org.tandem.store.PerformanceStore;
import org.tandem.store.StoredDay;
import org.tandem.store.TeamPerformance;

/** Keeps the figures of each plan as it is stored, so that charts need not open days. Checks no permission. */
@Singleton
final class Scorebook {
    private final DayStore days;
    private final PerformanceStore store;
    private final Shelf shelf;

    Scorebook(DayStore days, PerformanceStore store, Shelf shelf) {
        this.days = days;
        this.store = store;
        this.shelf = shelf;
    }

    void enter(StoredDay day) {
        shelf.plan(day.version()).ifPresent(plan -> {
            Draft draft = new Draft(shelf.day(day.version()), plan.schedule());
            List<TeamPerformance> figures = Stream.concat(Stream.of((String) null), new Teams(draft).all().stream())
                    .map(team -> new TeamPerformance(day.id(), team, Performance.of(draft, team)))
                    .toList();
            store.put(day, figures);
        });
    }

    /** @param planned the days in the scope that have a plan. Any whose figures are missing is entered first */
    List<TeamPerformance> within(UUID organisation, Scope scope, Set<UUID> planned) {
        List<TeamPerformance> known = store.list(organisation, scope.from(), scope.to());
        Set<UUID> missing = new HashSet<>(planned);
        known.forEach(figures -> missing.remove(figures.day()));
        missing.forEach(day -> days.find(organisation, day).ifPresent(this::enter));
        return missing.isEmpty() ? known : store.list(organisation, scope.from(), scope.to());
    }
}
