package org.tandem.exact;

import java.util.List;
import org.tandem.day.Schedule;

/** What the exact engine shares with whatever else is working on the day. It is called on the engine's thread. */
public interface Exchange {
    /** The cost of the best schedule known that breaks no rule; infinite if there is none. */
    double incumbent();

    /** Valid schedules from elsewhere that have not been handed over yet. Their routes become columns. */
    List<Schedule> takeSchedules();

    /** A schedule that the engine has put together and timed. It must be checked before it is believed. */
    void found(Schedule schedule);

    /** A relaxation has been solved, so the engine is getting somewhere. */
    void relaxed();

    /** No schedule that breaks no rule is cheaper than both this and the incumbent. */
    void bounded(double bound);

    boolean stopRequested();
}
