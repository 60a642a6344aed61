package org.tandem.editing;

import org.tandem.day.DayClock;

/** Two typed times, such as a shift or a window. Their mistakes are at the parts {@code from} and {@code to}. */
public record Period(String from, String to) {
    public static final Period BLANK = new Period("", "");

    public static Period of(DayClock clock, long from, long to) {
        ClockText text = new ClockText(clock);
        return new Period(text.show(from), text.show(to));
    }

    boolean isBlank() {
        return from.isBlank() && to.isBlank();
    }
}
