package org.tandem.advice;

import org.tandem.day.Draft;

/**
 * One way to cover an uncovered visit. Its draft has passed the checker.
 *
 * @param id tells it from the visit's other remedies, and changes when its concession does
 * @param action what to do, as a command with no full stop
 * @param effect who then takes the visit and what else moves, in whole sentences
 */
public record Remedy(String id, Type type, String action, String effect, Draft draft) {
    /** What is conceded. */
    public enum Type {
        /** Nothing: there is room for it as things stand. */
        FITS,
        /** Another visit goes to another worker or time. */
        MOVE_ANOTHER,
        WIDEN_WINDOW,
        SHORTEN_VISIT,
        EXTEND_SHIFT,
        /** A less important visit is uncovered instead. */
        SWAP_OUT,
        STAND_IN
    }
}
