package org.tandem.day;

/** Moves a day to another date or zone. Every time keeps its reading, also to or from a night when clocks change. */
public final class WallClock {
    private final DayClock before;
    private final DayClock after;

    private WallClock(DayClock before, DayClock after) {
        this.before = before;
        this.after = after;
    }

    public static Day move(Day day, DayClock clock) {
        WallClock move = new WallClock(day.clock(), clock);
        return day.withClock(clock)
                .withFlights(day.flights().changed(flight -> flight.retimed(move::time)))
                .withWorkers(day.workers().changed(move::worker))
                .withVisits(day.visits().changed(move::visit));
    }

    private Worker worker(Worker worker) {
        Window shift = window(new Window(worker.shiftStart(), worker.shiftEnd()));
        return worker.withShift(shift.earliest(), shift.latest())
                .withBreaks(worker.breaks().stream()
                        .map(rest -> new Break(window(rest.window()), rest.duration()))
                        .toList());
    }

    private Visit visit(Visit visit) {
        Long start = visit.pin().start();
        return visit.withWindows(visit.windows().stream().map(this::window).toList())
                .withPin(new Pin(visit.pin().workers(), start == null ? null : time(start)));
    }

    /** A skipped time moves forward, and may so pass the end of its window. */
    private Window window(Window window) {
        long earliest = time(window.earliest());
        return new Window(earliest, Math.max(earliest, time(window.latest())));
    }

    private long time(long time) {
        if (Minutes.isNever(time)) {
            return time;
        }
        long withinMinute = Math.floorMod(time, Minutes.ONE);
        return after.elapsedAtWallMinute(before.wallMinuteAt(time - withinMinute)) + withinMinute;
    }
}
