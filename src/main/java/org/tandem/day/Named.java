package org.tandem.day;

/** Finds what a user has named by its id, or says that the day has no such thing. */
public final class Named {
    private Named() {}

    public static Visit visit(Day day, String id) {
        return find(day.visits(), id, "visit", day.kind().visits(1));
    }

    /** The visit's {@link Visit#label}. The id stands in for one that is not on the day. */
    public static String label(Day day, String visit) {
        return day.visits().has(visit) ? day.visits().byId(visit).label() : visit;
    }

    public static Worker worker(Day day, String id) {
        return find(day.workers(), id, "worker", day.kind().workers(1));
    }

    public static Flight flight(Day day, String id) {
        return find(day.flights(), id, "flight", "flight");
    }

    public static Place stand(Day day, String id) {
        return find(day.places(), id, "stand", "stand");
    }

    private static <T extends Identified> T find(Catalog<T> catalog, String id, String where, String word) {
        if (!catalog.has(id)) {
            throw new BadInputException(where, "The day has no " + word + " \"" + id + "\".");
        }
        return catalog.byId(id);
    }
}
