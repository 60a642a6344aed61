package org.tandem.store;

/** Refuses a change because its day or long-term plan has moved on, or is gone, since its author saw it. Nothing was stored. */
public final class StaleRevisionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    StaleRevisionException(int seen) {
        super("Revision " + seen + " is not the current one");
    }
}
