package org.tandem.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.placing.Booking;
import org.tandem.placing.Cover;
import org.tandem.placing.Salvage;
import org.tandem.timing.Checker;

/**
 * Gives whole groups of workers their old routes back. A search for coverage also reshuffles an evening team that had no
 * part in the morning's trouble, and no small move undoes that, since full routes fit only all at once.
 */
final class OldRoutes {
    private record Upheaval(int faults, double uncovered, int handovers, int moves) {
        static final Comparator<Upheaval> LEAST_FIRST = Comparator.comparingInt(Upheaval::faults)
                .thenComparingDouble(Upheaval::uncovered)
                .thenComparingInt(Upheaval::handovers)
                .thenComparingInt(Upheaval::moves);
    }

    private final Day day;
    private final Schedule standing;
    private final Map<String, Booking> old;

    /** @param standing what still holds of the earlier schedule */
    OldRoutes(Day day, Schedule standing) {
        this.day = day;
        this.standing = standing;
        this.old = Booking.allOf(standing);
    }

    /** Never covers less than the schedule that was found. */
    Schedule restoreIn(Schedule found) {
        Schedule best = found;
        Upheaval least = upheavalOf(found);
        for (Set<String> group : traders(found)) {
            List<Route> routes = Stream.concat(
                            best.routes().stream().filter(route -> !group.contains(route.worker())),
                            standing.routes().stream().filter(route -> group.contains(route.worker())))
                    .toList();
            Schedule tried = refitted(new Schedule(routes, standing.reserved()));
            Upheaval upheaval = upheavalOf(tried);
            if (Upheaval.LEAST_FIRST.compare(upheaval, least) < 0) {
                best = tried;
                least = upheaval;
            }
        }
        return best;
    }

    /** An old route can lose a visit that is linked to one that has moved. That one is put in again where it fits. */
    private Schedule refitted(Schedule mixed) {
        Schedule fitted = Salvage.fit(day, mixed, Situation.AHEAD);
        List<String> dropped = mixed.routes().stream()
                .flatMap(route -> route.calls().stream())
                .map(Stop.Call::visit)
                .distinct()
                .filter(fitted.reserved()::containsKey)
                .toList();
        for (String visit : dropped) {
            Optional<Draft> covered = new Cover(new Draft(day, fitted), Situation.AHEAD).of(visit);
            fitted = covered.map(Draft::schedule).orElse(fitted);
        }
        return fitted;
    }

    /** The groups of workers whose changes hang together, because they have traded visits or share one that moved. */
    private List<Set<String>> traders(Schedule found) {
        Map<String, Booking> fresh = Booking.allOf(found);
        List<Set<String>> groups = new ArrayList<>();
        for (Visit visit : day.visits()) {
            Booking before = bookingOf(visit, old);
            Booking after = bookingOf(visit, fresh);
            Set<String> group = new HashSet<>(before.workers());
            group.addAll(after.workers());
            if (!group.isEmpty() && !before.equals(after)) {
                List<Set<String>> touched = groups.stream()
                        .filter(other -> !Collections.disjoint(other, group))
                        .toList();
                groups.removeAll(touched);
                touched.forEach(group::addAll);
                groups.add(group);
            }
        }
        return groups;
    }

    private Upheaval upheavalOf(Schedule schedule) {
        Map<String, Booking> fresh = Booking.allOf(schedule);
        double uncovered = 0;
        int handovers = 0;
        int moves = 0;
        for (Visit visit : day.visits()) {
            Booking before = bookingOf(visit, old);
            Booking after = bookingOf(visit, fresh);
            uncovered += visit.priority() * (visit.seats() - after.workers().size());
            if (!after.workers().containsAll(before.workers())) {
                handovers++;
            } else if (!before.workers().isEmpty() && before.start() != after.start()) {
                moves++;
            }
        }
        return new Upheaval(Checker.check(day, schedule).faults().size(), uncovered, handovers, moves);
    }

    private static Booking bookingOf(Visit visit, Map<String, Booking> bookings) {
        return Objects.requireNonNull(bookings.get(visit.id()));
    }
}
