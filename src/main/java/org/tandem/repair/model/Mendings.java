package org.tandem.repair.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Break;
import org.tandem.day.Day;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.placing.Booking;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Breaks;
import org.tandem.timing.Precedence;
import org.tandem.timing.StartBounds;

/** Puts the schedules of one day into Timefold's terms. */
public final class Mendings {

    /** Priorities count to six decimals, or to fewer where their sum would otherwise overflow. */
    private static final double FINEST_SCALE = 1e6;

    private static final double LARGEST_WEIGHT = 1e13;

    private final Day day;
    private final Set<String> begun;
    private final Set<String> shared;
    private final Schedule standing;
    private final Map<String, Booking> earlierBookings;
    private final Map<String, Booking> standingBookings;
    private final List<AllowedStarts> allowed;
    private final List<Precedence> precedences;
    private final double scale;

    /**
     * @param earlier the schedule that changes are counted from, whose day may have been another
     * @param standing as much of it as holds on this day
     * @param begun the pinned visits that stand for begun work
     * @param shared the visits that need all their seats, and have some filled by workers outside this day
     */
    public Mendings(Day day, Schedule earlier, Schedule standing, Set<String> begun, Set<String> shared) {
        this.shared = shared;
        this.day = day;
        this.begun = begun;
        this.standing = standing;
        earlierBookings = Booking.allOf(earlier);
        standingBookings = Booking.allOf(standing);
        allowed = StartBounds.of(day);
        precedences = Precedence.allOf(day);
        double highest = day.visits().stream().mapToDouble(Visit::priority).reduce(1, Math::max);
        scale = Math.min(FINEST_SCALE, Math.pow(10, Math.floor(Math.log10(LARGEST_WEIGHT / highest))));
    }

    /**
     * The schedule, ready to be solved. It must name all the day's visits, and nothing that the day lacks.
     *
     * @param holding whether each worker must keep the visits that still stand, and lost and new visits come first
     */
    public Mending of(Schedule schedule, boolean holding, long seed) {
        List<Tour> tours = new ArrayList<>();
        day.workers().forEach(worker -> tours.add(new Tour(tours.size(), day, worker)));
        Map<String, Booking> bookings = Booking.allOf(schedule);
        List<Slot> slots = new ArrayList<>();
        int duties = 0;
        for (Visit visit : day.visits()) {
            Terms terms = termsOf(visit, allowed.get(slots.size()), holding);
            Slot slot = new Slot(
                    slots.size(),
                    terms,
                    Objects.requireNonNull(bookings.get(visit.id())).start());
            for (int seat = 0; seat < visit.seats(); seat++) {
                slot.duties().add(new Duty(duties++, slot, seat, takersOf(visit, seat)));
            }
            slots.add(slot);
        }
        precedences.stream()
                .filter(tie -> tie.gap() > 0)
                .forEach(tie -> slots.get(tie.after()).follow(slots.get(tie.before()), tie.gap()));
        for (Tour tour : tours) {
            for (Stop stop : stopsOf(tour.worker(), schedule)) {
                if (stop instanceof Stop.Call call) {
                    Slot slot = slots.get(day.visits().positionOf(call.visit()));
                    tour.duties().add(slot.duties().get(call.seat()));
                } else if (stop instanceof Stop.Rest rest) {
                    Slot slot = new Slot(slots.size(), termsOf(tour, rest), rest.start());
                    boolean[] owner = new boolean[tours.size()];
                    owner[tour.index()] = true;
                    slot.duties().add(new Duty(duties++, slot, rest.index(), owner));
                    tour.duties().addAll(slot.duties());
                    slots.add(slot);
                }
            }
        }
        return new Mending(day, seed, tours, slots, precedences);
    }

    /** A worker with no visit has breaks all the same, so that they are in place when a visit comes. */
    private static List<Stop> stopsOf(Worker worker, Schedule schedule) {
        List<Stop> stops = schedule.stopsOf(worker.id());
        if (stops.stream().anyMatch(Stop.Call.class::isInstance)) {
            return stops;
        }
        return Breaks.orders(worker, 1).stream()
                .flatMap(order -> order.run(0, order.count()).stops(worker, worker.shiftStart()).stream())
                .toList();
    }

    private boolean[] takersOf(Visit visit, int seat) {
        boolean[] takers = new boolean[day.workers().size()];
        for (int tour = 0; tour < takers.length; tour++) {
            takers[tour] = visit.allows(day.workers().get(tour), seat);
        }
        return takers;
    }

    private Terms termsOf(Visit visit, AllowedStarts starts, boolean holding) {
        Booking earlier = earlierBookings.get(visit.id());
        List<Integer> had = toursOf(earlier);
        List<Integer> held = holding ? toursOf(standingBookings.get(visit.id())) : List.of();
        int owed = earlier == null ? visit.seats() : Math.min(visit.seats(), had.size());
        long start = earlier == null || had.isEmpty() ? starts.first() : earlier.start();
        return new Terms(
                visit,
                day.places().positionOf(visit.place()),
                visit.duration(),
                starts,
                Math.round(visit.priority() * scale),
                visit.pin().workers().stream().map(day.workers()::positionOf).toList(),
                new Promise(
                        start, had, held, holding ? owed : 0, shared.contains(visit.id()), begun.contains(visit.id())),
                day.objective());
    }

    private Terms termsOf(Tour tour, Stop.Rest stop) {
        Break rest = tour.worker().breaks().get(stop.index());
        List<Integer> owner = List.of(tour.index());
        Promise promise = standing.stopsOf(tour.worker().id()).stream()
                .filter(earlier -> earlier instanceof Stop.Rest same && same.index() == stop.index())
                .map(earlier -> new Promise(earlier.start(), owner, List.of(), 0, false, false))
                .findFirst()
                .orElse(new Promise(rest.window().earliest(), List.of(), List.of(), 0, false, false));
        AllowedStarts starts = AllowedStarts.of(rest.window());
        return new Terms(null, Tour.NOWHERE, rest.duration(), starts, 0, owner, promise, day.objective());
    }

    /** A worker who has left the day still counts, as a tour that nothing can ever be on. */
    private List<Integer> toursOf(@Nullable Booking booking) {
        if (booking == null) {
            return List.of();
        }
        return booking.workers().stream()
                .map(worker -> day.workers().has(worker) ? day.workers().positionOf(worker) : -1)
                .toList();
    }
}
