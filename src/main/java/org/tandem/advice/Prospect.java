package org.tandem.advice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Breaks;

/** Whether a worker with nothing else to do could make a visit, and if not, what stands in the way. */
final class Prospect {

    private final Day day;
    private final Worker worker;
    private final Visit visit;
    private final int there;
    private final int back;
    private final List<Breaks> breakOrders;

    Prospect(Day day, Worker worker, List<Breaks> breakOrders, Visit visit) {
        this.day = day;
        this.worker = worker;
        this.visit = visit;
        this.there = day.leg(worker, worker.startPlace(), visit.place());
        this.back = day.leg(worker, visit.place(), worker.endPlace());
        this.breakOrders = breakOrders;
    }

    Worker worker() {
        return worker;
    }

    /** Whether a way leads there and back. A worker with no fixed start or end needs one to or from any other place. */
    boolean hasRoad() {
        return there != TravelTimes.NO_WAY
                && back != TravelTimes.NO_WAY
                && (worker.startPlace() != null
                        || worker.endPlace() != null
                        || !day.travelOf(worker).isCutOff(day.places().positionOf(visit.place())));
    }

    boolean hasCapacity() {
        return worker.canCarry(visit.load());
    }

    /** The first of the starts that the worker could make, between the shift's ends and with the breaks, or null. */
    @Nullable
    Long firstStart(AllowedStarts starts) {
        Long first = null;
        for (Breaks breaks : breakOrders) {
            for (int rested = 0; rested <= breaks.count(); rested++) {
                long start = starts.firstFrom(breaks.run(0, rested).arrival(worker.shiftStart(), there));
                boolean fits = start != AllowedStarts.TOO_LATE
                        && breaks.run(rested, breaks.count()).arrival(start + visit.duration(), back)
                                <= worker.shiftEnd();
                if (fits && (first == null || start < first)) {
                    first = start;
                }
            }
        }
        return first;
    }

    /** Whether the visit would fit the shift if the worker took no break. */
    boolean fitsWithoutBreaks(AllowedStarts starts) {
        long start = starts.firstFrom(worker.shiftStart() + there);
        return start != AllowedStarts.TOO_LATE && start + visit.duration() + back <= worker.shiftEnd();
    }
}
