package org.tandem.repair;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.placing.Booking;
import org.tandem.repair.model.Mending;
import org.tandem.repair.model.Mendings;
import org.tandem.repair.moves.Reworks;
import org.tandem.timing.AllowedStarts;

/** Chooses the workers whose routes a repair may change. On all but a large day, that is everybody. */
final class Involved {

    /** A few seconds plan about this many seats well, and more only by reshuffling the day. */
    static final int USUAL_SEATS = 250;

    private static final int SEATS_FOR_EACH_TROUBLED_VISIT = 10;

    private final Day day;
    private final Schedule standing;
    private final Map<String, Booking> earlier;
    private final Map<String, Booking> bookings;
    private final Map<String, List<Stop.Call>> calls = new HashMap<>();
    private final Set<String> chosen = new HashSet<>();

    private Involved(Day day, Schedule earlier, Schedule standing) {
        this.day = day;
        this.standing = standing;
        this.earlier = Booking.allOf(earlier);
        bookings = Booking.allOf(standing);
        standing.routes().forEach(route -> calls.put(route.worker(), route.calls()));
    }

    /** Those whom the change concerns, and then, visit by visit, those best placed to take what is troubled. */
    static Set<String> of(Remainder remainder, Schedule earlier, int usualSeats) {
        Involved involved = new Involved(remainder.day(), earlier, remainder.standing());
        List<Visit> ahead = involved.day.visits().stream()
                .filter(visit -> remainder.isAhead(visit.id()))
                .toList();
        List<Visit> disturbed = ahead.stream().filter(involved::isDisturbed).toList();
        List<Visit> troubled = disturbed.isEmpty()
                ? ahead.stream()
                        .filter(visit -> involved.standing.reserved().containsKey(visit.id()))
                        .toList()
                : disturbed;
        int seats = Math.max(usualSeats, SEATS_FOR_EACH_TROUBLED_VISIT * disturbed.size());
        if (ahead.stream().mapToInt(Visit::seats).sum() <= 1.5 * seats) {
            return involved.day.workers().stream().map(Worker::id).collect(Collectors.toSet());
        }
        involved.addThoseWithRoom(earlier, remainder.anchors());
        return involved.choose(troubled, seats);
    }

    /** A sweep of the whole day is cheap, and finds everyone who could simply take on an uncovered visit. */
    private void addThoseWithRoom(Schedule told, Set<String> anchors) {
        Mending all = new Mendings(day, told, standing, anchors, Set.of()).of(standing, true, 0);
        Reworks.sweep(all);
        for (Route route : all.schedule().routes()) {
            if (route.calls().size() > callsOf(route.worker()).size()) {
                chosen.add(route.worker());
            }
        }
    }

    /** Whether the visit is new, has a new pin, or has lost a worker or its start. */
    static boolean isDisturbed(Visit visit, @Nullable Booking before, @Nullable Booking now) {
        return before == null
                || !before.workers().containsAll(visit.pin().workers())
                || (!before.workers().isEmpty() && !before.equals(now));
    }

    private boolean isDisturbed(Visit visit) {
        return isDisturbed(visit, earlier.get(visit.id()), bookings.get(visit.id()));
    }

    private Set<String> choose(List<Visit> troubled, int seats) {
        for (Visit visit : troubled) {
            chosen.addAll(visit.pin().workers());
            Stream.ofNullable(earlier.get(visit.id())).forEach(before -> chosen.addAll(before.workers()));
        }
        chosen.removeIf(worker -> !day.workers().has(worker));
        Deque<Iterator<Worker>> queues = new ArrayDeque<>();
        troubled.forEach(visit -> queues.add(bestPlacedFor(visit).iterator()));
        int taken = chosen.stream().mapToInt(worker -> callsOf(worker).size()).sum();
        while (taken < seats && !queues.isEmpty()) {
            Iterator<Worker> queue = queues.remove();
            if (queue.hasNext()) {
                String worker = queue.next().id();
                taken += chosen.add(worker) ? callsOf(worker).size() : 0;
                queues.add(queue);
            }
        }
        return chosen;
    }

    private List<Worker> bestPlacedFor(Visit visit) {
        AllowedStarts starts = AllowedStarts.of(visit, day.objective());
        Map<Worker, Long> hindrances = new LinkedHashMap<>();
        for (Worker worker : day.workers()) {
            long start = starts.firstFrom(worker.shiftStart());
            boolean allowed = IntStream.range(0, visit.seats()).anyMatch(seat -> visit.allows(worker, seat));
            if (allowed && start + visit.duration() <= worker.shiftEnd()) {
                hindrances.put(worker, hindrance(worker, visit, start));
            }
        }
        return hindrances.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** How far away the worker is at that time, less a share of the time that they have to spare all day. */
    private long hindrance(Worker worker, Visit visit, long start) {
        String place = worker.startPlace();
        long busy = 0;
        for (Stop.Call call : callsOf(worker.id())) {
            Visit other = day.visits().byId(call.visit());
            place = call.start() <= start ? other.place() : place;
            busy += other.duration();
        }
        long leg = day.leg(worker, place, visit.place());
        long spare = Math.min(worker.shiftEnd() - worker.shiftStart(), 24 * 60 * Minutes.ONE) - busy;
        return (leg == TravelTimes.NO_WAY ? Integer.MAX_VALUE : leg) - spare / 10;
    }

    private List<Stop.Call> callsOf(String worker) {
        return calls.getOrDefault(worker, List.of());
    }
}
