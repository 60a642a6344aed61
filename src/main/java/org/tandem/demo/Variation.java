package org.tandem.demo;

import java.time.LocalDate;
import java.util.SplittableRandom;
import org.tandem.day.Day;
import org.tandem.day.Visit;

/** Makes the demo's day differ from date to date, as real days do. */
final class Variation {
    private static final double MOST_CANCELLED = 0.15;
    private static final int MOST_OFF = 3;

    private Variation() {}

    /** With some clients away and some carers off, the same ones whenever the date is the same. */
    static Day of(Day usual, LocalDate date) {
        SplittableRandom random = new SplittableRandom(date.toEpochDay());
        double cancelled = random.nextDouble(MOST_CANCELLED);
        Day day = usual;
        for (Visit visit : usual.visits()) {
            if (random.nextDouble() < cancelled) {
                day = day.withoutVisit(visit.id());
            }
        }
        for (int off = random.nextInt(MOST_OFF + 1); off > 0; off--) {
            day = day.withoutWorker(
                    day.workers().get(random.nextInt(day.workers().size())).id());
        }
        return day;
    }
}
