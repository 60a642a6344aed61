package org.tandem.advice;

import org.tandem.day.Draft;

/**
 * A remedy before it is checked, ranked and described.
 *
 * @param details tell it from others of its type
 * @param minutes that are given up
 */
record Concession(Remedy.Type type, String details, long minutes, String action, Draft draft) {
    /**
     * Lower is better. No exchange rate between these is right for everyone, so it only orders a short list: a minute
     * of overtime counts as two of a client's waiting, and a minute of lost care as three. Finding a stand-in counts
     * as much as the most overtime that is ever suggested, and leaving another client without a visit as more.
     */
    long burden() {
        return switch (type) {
            case FITS, MOVE_ANOTHER -> 0;
            case WIDEN_WINDOW -> minutes;
            case EXTEND_SHIFT -> 2 * minutes;
            case SHORTEN_VISIT -> 3 * minutes;
            case STAND_IN -> 2 * Stretches.MOST_MINUTES;
            case SWAP_OUT -> 3 * Stretches.MOST_MINUTES;
        };
    }
}
