package org.tandem.dispatch;

import org.tandem.day.Plan;
import org.tandem.store.Job;

/** Something that whoever has a day open should see. */
public sealed interface DayEvent {

    /** A solve is queued or running, and has used this fraction of its time. */
    record Progressed(Job job, double fraction) implements DayEvent {}

    /** The running solve has found a better plan. It is not stored yet. */
    record Improved(Plan plan) implements DayEvent {}

    /** The solve has ended, and any plan that it leaves is stored: open the day again. */
    record Finished(Job job) implements DayEvent {}

    /** The day is gone. */
    record Deleted() implements DayEvent {}
}
