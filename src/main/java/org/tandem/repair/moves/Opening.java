package org.tandem.repair.moves;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.day.TravelTimes;
import org.tandem.repair.model.Duty;
import org.tandem.repair.model.Slot;
import org.tandem.repair.model.Tour;

/**
 * A place in a tour where a seat could go. Its limits look at this tour alone, so they can only be too generous.
 *
 * @param behind the tour up to here, with every duty as early as it can be
 * @param ahead the tour from here on, with every duty as late as it can be
 */
record Opening(Tour tour, Side behind, Side ahead) {

    /**
     * What lies on one side.
     *
     * @param neighbour the nearest duty; null at the end of the tour
     * @param seat the nearest duty that is no break
     * @param rests the length of the breaks up to that seat
     * @param limit how far the neighbour can give way
     * @param roadLimit how far the leg to or from the seat can, with the breaks on it counted
     */
    record Side(@Nullable Duty neighbour, @Nullable Duty seat, int place, long rests, long limit, long roadLimit) {

        static Side end(int place, long time) {
            return new Side(null, null, place, 0, time, time);
        }

        /** The side that begins with one more duty, which gives way to the limit. Forwards, the direction is 1. */
        Side with(Duty duty, long newLimit, int direction) {
            long length = duty.slot().duration();
            return duty.isBreak()
                    ? new Side(duty, seat, place, rests + length, newLimit, roadLimit + direction * length)
                    : new Side(duty, duty, duty.slot().place(), 0, newLimit, newLimit);
        }
    }

    static List<Opening> allOf(Tour tour, List<Duty> duties) {
        Side[] ahead = new Side[duties.size() + 1];
        ahead[duties.size()] = Side.end(tour.endPlace(), tour.worker().shiftEnd());
        for (int i = duties.size() - 1; i >= 0; i--) {
            Slot slot = duties.get(i).slot();
            long latest = slot.allowed().lastUpTo(latestStart(tour, slot, ahead[i + 1]));
            ahead[i] = ahead[i + 1].with(duties.get(i), latest, -1);
        }
        List<Opening> openings = new ArrayList<>(ahead.length);
        Side behind = Side.end(tour.startPlace(), tour.worker().shiftStart());
        for (int i = 0; i < duties.size(); i++) {
            openings.add(new Opening(tour, behind, ahead[i]));
            Slot slot = duties.get(i).slot();
            long earliest = slot.allowed().firstFrom(earliestStart(tour, slot, behind));
            behind = behind.with(duties.get(i), earliest + slot.duration(), 1);
        }
        openings.add(new Opening(tour, behind, ahead[duties.size()]));
        return openings;
    }

    private static long earliestStart(Tour tour, Slot slot, Side behind) {
        return slot.isBreak()
                ? behind.limit
                : Math.max(behind.limit, behind.roadLimit + tour.leg(behind.place, slot.place()));
    }

    private static long latestStart(Tour tour, Slot slot, Side ahead) {
        long end = slot.isBreak()
                ? ahead.limit
                : Math.min(ahead.limit, ahead.roadLimit - tour.leg(slot.place(), ahead.place));
        return end - slot.duration();
    }

    /** The starts that the visit could have here, or null if there are none. */
    @Nullable
    Leeway leewayFor(Slot slot, Starts starts) {
        if (behind.limit > slot.allowed().last()
                || ahead.limit - slot.duration() < slot.allowed().first()) {
            return null;
        }
        int in = tour.leg(behind.place, slot.place());
        int out = tour.leg(slot.place(), ahead.place);
        long earliest = slot.allowed().firstFrom(earliestStart(tour, slot, behind));
        long latest = slot.allowed().lastUpTo(latestStart(tour, slot, ahead));
        if (in == TravelTimes.NO_WAY || out == TravelTimes.NO_WAY || earliest > latest) {
            return null;
        }
        long quietFrom = Math.max(endOf(behind.neighbour, starts), endOf(behind.seat, starts) + behind.rests + in);
        long quietTo = Math.min(startOf(ahead.neighbour, starts), startOf(ahead.seat, starts) - ahead.rests - out);
        return new Leeway(earliest, latest, quietFrom, quietTo - slot.duration());
    }

    private long endOf(@Nullable Duty duty, Starts starts) {
        return duty == null ? tour.worker().shiftStart() : starts.endOf(duty);
    }

    private long startOf(@Nullable Duty duty, Starts starts) {
        return duty == null ? tour.worker().shiftEnd() : starts.of(duty.slot());
    }

    long detourFor(Slot slot) {
        boolean idle = behind.seat == null && ahead.seat == null;
        long direct = idle ? 0 : Math.max(0, tour.leg(behind.place, ahead.place));
        return (long) tour.leg(behind.place, slot.place()) + tour.leg(slot.place(), ahead.place) - direct;
    }
}
