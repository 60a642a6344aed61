package org.tandem.timing;

/** A broken rule, and a sentence that says who breaks it. */
public record Fault(Rule rule, String message) {

    /** The rules of a plan. */
    public enum Rule {
        /** Routes name the day's own workers, visits, seats and breaks, and each worker has one route at most. */
        NAMES,
        TRAVEL,
        SHIFT,
        BREAKS,
        CAPACITY,
        /** A seat has one worker, a worker one seat, and seats start together; all are filled or none. */
        SEATS,
        SKILLS,
        WINDOWS,
        PINNED_START,
        DEPENDENCY,
        DIFFERENT_WORKERS,
        /** The visits with an empty seat are the ones with a reserved start. */
        RESERVATION,
        REQUIRED,
        PINNED_WORKER;

        /** Whether a plan that breaks the rule can still be worked. It falls short of a demand, and says so. */
        public boolean isShortfall() {
            return this == REQUIRED || this == PINNED_WORKER;
        }
    }
}
