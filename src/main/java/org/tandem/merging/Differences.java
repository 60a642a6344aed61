package org.tandem.merging;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.Flight;
import org.tandem.day.Identified;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;

/** Compares two days field by field. Visits and workers are the same ones if their ids are. */
public final class Differences {
    private static final String THE_DAY = "The day";

    private final Day before;
    private final Day after;
    private final List<Difference> found = new ArrayList<>();

    private Differences(Day before, Day after) {
        this.before = before;
        this.after = after;
    }

    /** Those of the day itself, then of its workers, its flights, its visits and its dependencies. */
    public static List<Difference> between(Day before, Day after) {
        Differences differences = new Differences(before, after);
        differences.compare(THE_DAY, Aspects.OF_DAYS, before, after);
        differences.compareTravel();
        differences.compare(Day::workers, Aspects.OF_WORKERS, Worker::name, differences::outline);
        differences.compare(Day::flights, Aspects.OF_FLIGHTS, flight -> "Flight " + flight.id(), differences::outline);
        differences.compare(Day::visits, Aspects.OF_VISITS, Words::visit, differences::outline);
        differences.compareTies();
        return List.copyOf(differences.found);
    }

    private <T extends Identified> void compare(
            Function<Day, Catalog<T>> items,
            List<Aspect<T, ?>> aspects,
            Function<T, String> name,
            Function<T, String> outline) {
        Catalog<T> earlier = items.apply(before);
        Catalog<T> later = items.apply(after);
        for (T item : earlier) {
            if (later.has(item.id())) {
                compare(name.apply(item), aspects, item, later.byId(item.id()));
            } else {
                found.add(new Difference(Difference.Type.REMOVED, name.apply(item), "", "", ""));
            }
        }
        for (T item : later) {
            if (!earlier.has(item.id())) {
                found.add(new Difference(Difference.Type.ADDED, name.apply(item), "", "", outline.apply(item)));
            }
        }
    }

    private <T> void compare(String subject, List<Aspect<T, ?>> aspects, T earlier, T later) {
        for (Aspect<T, ?> aspect : aspects) {
            if (aspect.differs(before, earlier, after, later)) {
                changed(subject, aspect.label(), aspect.inWords(before, earlier), aspect.inWords(after, later));
            }
        }
    }

    private void compareTravel() {
        if (!before.travel().equals(after.travel())) {
            changed(
                    THE_DAY,
                    "Travel times",
                    before.travel().isEmpty() ? "the road map's" : "its own",
                    after.travel().isEmpty() ? "the road map's" : "the file's");
        }
    }

    /** A dependency that goes with one of its visits is not worth a line. */
    private void compareTies() {
        Ties earlier = new Ties(before);
        Ties later = new Ties(after);
        for (List<String> pair : earlier.differingFrom(later)) {
            if (pair.stream().allMatch(after.visits()::has)) {
                changed(
                        Words.visit(after.visits().byId(pair.get(1))),
                        "Link to " + Words.visit(after.visits().byId(pair.get(0))),
                        Words.list(earlier.of(pair), tie -> Words.tie(before, tie)),
                        Words.list(later.of(pair), tie -> Words.tie(after, tie)));
            }
        }
    }

    private void changed(String subject, String field, String from, String to) {
        found.add(new Difference(Difference.Type.CHANGED, subject, field, from, to));
    }

    private String outline(Worker worker) {
        return "on duty "
                + Words.window(
                        after, new Window(worker.shiftStart(), Math.max(worker.shiftStart(), worker.shiftEnd())));
    }

    private String outline(Flight flight) {
        return flight.aircraft() + " at " + Aspects.STAND.inWords(after, flight);
    }

    private String outline(Visit visit) {
        return Aspects.DURATION.inWords(after, visit) + ", " + Aspects.WINDOWS.inWords(after, visit) + ", "
                + Aspects.PLACE.inWords(after, visit);
    }
}
