package org.tandem.ui.overview;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tandem.advice.Performance;
import org.tandem.day.Kind;
import org.tandem.day.Minutes;
import org.tandem.ui.drawing.Wording;

/** What frontend/src/charts draws. Every word is chosen here. */
record Charts(List<Column> days, List<Series> series) {
    private static final DateTimeFormatter SHORT_DATE = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Point NO_POINT = new Point(null, "–", "");

    /** @param number of days since 1970, which places it on the axis */
    record Column(long number, String name, String tick) {}

    /** @param whole the figure of all days together */
    record Series(String title, String meaning, String unit, Point whole, List<Point> points) {}

    /** @param value null where the figure has no meaning, as for a share of nothing */
    record Point(@Nullable Double value, String text, String detail) {}

    static Charts of(SortedMap<LocalDate, Performance> figures, Kind kind) {
        List<Column> days = figures.keySet().stream()
                .map(date -> new Column(date.toEpochDay(), Wording.date(date), SHORT_DATE.format(date)))
                .toList();
        Collection<Performance> all = figures.values();
        String visits = kind.visits(2);
        String worker = kind.workers(1);
        return new Charts(
                days,
                List.of(
                        series(
                                "Coverage",
                                "The share of " + visits + " that have every " + worker + " they need",
                                "%",
                                all,
                                day -> share(
                                        day.covered(),
                                        day.covered() + day.uncovered(),
                                        day.uncovered() + " uncovered")),
                        series(
                                "Travel",
                                "Hours on the road, for all " + kind.workers(2) + " together",
                                " h",
                                all,
                                day -> travel(day, kind)),
                        series(
                                "Preferred " + worker,
                                "Where a " + worker + " is preferred, how often one of those comes",
                                "%",
                                all,
                                day -> share(
                                        day.preferredSeats(),
                                        day.wishedSeats(),
                                        day.preferredSeats() + " of " + day.wishedSeats())),
                        series(
                                "Load",
                                "The share of the shifts, less breaks, that " + visits + " and travel take",
                                "%",
                                all,
                                day -> share(
                                        day.busy(),
                                        day.available(),
                                        Wording.duration(day.available() - day.busy()) + " free"))));
    }

    private static Series series(
            String title,
            String meaning,
            String unit,
            Collection<Performance> days,
            Function<Performance, Point> point) {
        Performance sum = days.stream().reduce(Performance.NOTHING, Performance::plus);
        return new Series(
                title, meaning, unit, point.apply(sum), days.stream().map(point).toList());
    }

    /** Rounded down, so that only everything reads as 100%. */
    private static Point share(long part, long whole, String detail) {
        if (whole == 0) {
            return NO_POINT;
        }
        double percent = 100.0 * part / whole;
        return new Point(percent, String.format(Locale.ROOT, "%.1f%%", Math.floor(1000.0 * part / whole) / 10), detail);
    }

    private static Point travel(Performance day, Kind kind) {
        double minutes = Minutes.of(day.travel());
        String each = day.covered() == 0
                ? ""
                : String.format(Locale.ROOT, "%.1f min a %s", minutes / day.covered(), kind.visits(1));
        return new Point(minutes / 60, Wording.duration(day.travel()), each);
    }

    String json() {
        return JSON.valueToTree(this).toString();
    }
}
