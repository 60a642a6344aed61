package org.tandem.day;

/** When something may start. Both ends count, and they may be equal. */
public record Window(long earliest, long latest) {
    public static final Window ANY_TIME = new Window(0, Minutes.NEVER);

    public Window {
        if (latest < earliest) {
            throw new IllegalArgumentException("A window closes (" + latest + ") before it opens (" + earliest + ")");
        }
    }

    public boolean contains(long time) {
        return earliest <= time && time <= latest;
    }
}
