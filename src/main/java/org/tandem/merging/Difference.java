package org.tandem.merging;

/**
 * One way in which a day differs from another, in plain words.
 *
 * @param subject the visit, the worker or the day, as people call it
 * @param field empty where the whole subject comes or goes
 */
public record Difference(Type type, String subject, String field, String before, String after) {
    /** What happens to the subject. */
    public enum Type {
        ADDED,
        REMOVED,
        CHANGED
    }

    public String sentence() {
        return switch (type) {
            case ADDED -> subject + " is added: " + after + ".";
            case REMOVED -> subject + " is removed.";
            case CHANGED -> subject + ": “" + field + "” changes from " + before + " to " + after + ".";
        };
    }
}
