package org.tandem.merging;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Minutes;
import org.tandem.day.Objective;
import org.tandem.day.Place;
import org.tandem.day.Position;
import org.tandem.day.Visit;
import org.tandem.day.Window;

/** The values of fields, as the list of differences spells them. */
final class Words {
    static final String NONE = "none";

    private Words() {}

    static String text(Day day, @Nullable Object value) {
        return value == null || value.toString().isEmpty() ? NONE : value.toString();
    }

    static String yesOrNo(Day day, boolean value) {
        return value ? "yes" : "no";
    }

    static String number(Day day, double value) {
        return Double.isInfinite(value)
                ? "no limit"
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    static String minutes(Day day, long millis) {
        return Minutes.text(millis) + " min";
    }

    static String time(Day day, @Nullable Long time) {
        return time == null || Minutes.isNever(time) ? NONE : day.clock().spell(time);
    }

    static String window(Day day, Window window) {
        if (Minutes.isNever(window.latest())) {
            return window.earliest() == 0 ? "any time" : "from " + time(day, window.earliest());
        }
        String from = time(day, window.earliest());
        return window.earliest() == window.latest() ? "at " + from : from + "–" + time(day, window.latest());
    }

    static <T> String list(Collection<T> items, Function<T, String> words) {
        return items.isEmpty() ? NONE : items.stream().map(words).collect(Collectors.joining(", "));
    }

    static String worker(Day day, String id) {
        return day.workers().has(id) ? day.workers().byId(id).name() : id;
    }

    static String workers(Day day, List<String> ids) {
        return list(ids, id -> worker(day, id));
    }

    static String visit(Visit visit) {
        return visit.client() == null ? visit.id() : visit.client() + " (" + visit.id() + ")";
    }

    static String place(Day day, @Nullable String id) {
        if (id == null) {
            return NONE;
        }
        Place place = day.places().byId(id);
        Position position = place.position();
        if (position == null) {
            return Objects.requireNonNullElse(place.address(), id);
        }
        String point = number(day, position.lat()) + ", " + number(day, position.lon());
        return place.address() == null ? point : place.address() + " (" + point + ")";
    }

    static String tie(Day day, Dependency tie) {
        return timing(day, tie.timing()) + (tie.differentWorkers() ? ", by someone else" : "");
    }

    private static String timing(Day day, Dependency.Timing timing) {
        if (!(timing instanceof Dependency.Gap gap)) {
            return timing instanceof Dependency.Together ? "starts together with it" : "overlaps with it";
        }
        List<String> bounds = new ArrayList<>();
        if (gap.min() != null) {
            bounds.add("at least " + minutes(day, gap.min()));
        }
        if (gap.max() != null) {
            bounds.add("at most " + minutes(day, gap.max()));
        }
        return String.join(" and ", bounds) + " after its " + (gap.fromEnd() ? "end" : "start");
    }

    static String weights(Day day, Objective weights) {
        return "uncovered " + number(day, weights.uncovered())
                + ", preference " + number(day, weights.preference())
                + ", travel " + number(day, weights.travel())
                + ", lateness " + (weights.lateness() == null ? "forbidden" : number(day, weights.lateness()))
                + ", greatest lateness " + number(day, weights.maxLateness());
    }
}
