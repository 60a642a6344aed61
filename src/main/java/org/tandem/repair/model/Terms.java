package org.tandem.repair.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Minutes;
import org.tandem.day.Objective;
import org.tandem.day.Visit;
import org.tandem.timing.AllowedStarts;

/**
 * What is given about a slot. Tours are named by their numbers.
 *
 * @param visit null for a break
 * @param weight of each empty seat: its priority, as a whole number
 * @param pinned the tours that must have a seat
 */
public record Terms(
        @Nullable Visit visit,
        int place,
        long duration,
        AllowedStarts allowed,
        long weight,
        List<Integer> pinned,
        Promise promise,
        Objective objective) {

    /** Plans from elsewhere carry three decimals, so less than a thousandth of a minute is no change. */
    public static final long UNNOTICED = Minutes.ONE / 1000;

    /** How far a start is from the one that people were told; zero if they were told none. */
    public long shiftAt(long start) {
        long distance = Math.abs(start - promise.start());
        return promise.tours().isEmpty() || distance < UNNOTICED ? 0 : distance;
    }

    public long latenessAt(long start) {
        return visit == null || !objective.allowsLateness() ? 0 : Math.max(0, start - visit.due());
    }
}
