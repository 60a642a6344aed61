package org.tandem.demo;

import java.time.LocalTime;
import org.tandem.day.DayClock;
import org.tandem.day.Window;

/** Reads the demo's times off the wall clock, so that they are right on the days that the clocks change too. */
record Hours(DayClock clock) {
    /** From "07:30". */
    long at(String time) {
        return clock.elapsedAtWallMinute(LocalTime.parse(time).toSecondOfDay() / 60);
    }

    /** From "07:30-09:00". */
    Window window(String span) {
        String[] ends = span.split("-", 2);
        return new Window(at(ends[0]), at(ends[1]));
    }
}
