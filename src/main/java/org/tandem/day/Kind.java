package org.tandem.day;

/** The trade that a day belongs to. It chooses the words that people see, never the rules. */
public enum Kind {
    HOME_CARE("carer", "visit"),
    GROUND_HANDLING("team", "task");

    private final String worker;
    private final String visit;

    Kind(String worker, String visit) {
        this.worker = worker;
        this.visit = visit;
    }

    /** "carer" or "teams": the trade's word for this many workers. */
    public String workers(int count) {
        return count == 1 ? worker : worker + "s";
    }

    /** "visit" or "tasks": the trade's word for this many visits. */
    public String visits(int count) {
        return count == 1 ? visit : visit + "s";
    }
}
