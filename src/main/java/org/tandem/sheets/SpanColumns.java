package org.tandem.sheets;

import static org.tandem.files.Spelling.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tandem.day.DayClock;
import org.tandem.day.Window;
import org.tandem.files.WrittenTime;
import org.tandem.sheets.columns.Column;
import org.tandem.sheets.columns.Lists;
import org.tandem.sheets.columns.Moment;
import org.tandem.sheets.columns.Moments;
import org.tandem.sheets.columns.Row;

/** The columns of one or more stretches of time: their starts and their ends apart, or both as in "07:30-08:30". */
record SpanColumns(Column<Moment> from, Column<Moment> to, Column<String> both) {
    private static final Pattern DASH = Pattern.compile("(?i)[-–—]| (?:to|til|bis) ");

    List<Column<?>> all() {
        return List.of(from, to, both);
    }

    /** The spans that the row gives. One that is over before {@code notBefore} is on the next day. */
    List<Window> read(Row row, DayClock clock, long notBefore) {
        List<Optional<Moment>> starts = new ArrayList<>(row.each(from));
        List<Optional<Moment>> ends = new ArrayList<>(row.each(to));
        Column<?> startColumn = row.has(both) ? both : from;
        Column<?> endColumn = row.has(both) ? both : to;
        if (row.has(both)
                && row.holds(
                        starts.isEmpty() && ends.isEmpty(),
                        both,
                        "Fill in either this or " + quote(from.name()) + " and " + quote(to.name()) + ".")) {
            row.get(both).ifPresent(text -> Lists.split(text, "|;\n").forEach(span -> split(row, span, starts, ends)));
        }
        if (!starts.isEmpty() && !ends.isEmpty() && starts.size() != ends.size()) {
            row.complain(
                    endColumn,
                    "This lists " + ends.size() + " times, but " + quote(from.name()) + " lists " + starts.size()
                            + ".");
            return List.of();
        }
        List<Window> spans = new ArrayList<>();
        for (int i = 0; i < Math.max(starts.size(), ends.size()); i++) {
            WrittenTime start = starts.isEmpty()
                    ? null
                    : onTheDay(row, startColumn, starts.get(i), clock).orElse(null);
            WrittenTime end = ends.isEmpty()
                    ? null
                    : onTheDay(row, endColumn, ends.get(i), clock).orElse(null);
            if (start != null || end != null) {
                WrittenTime.spanInShift(clock, start, end, notBefore)
                        .ifPresentOrElse(spans::add, () -> row.complain(endColumn, "This ends before it starts."));
            }
        }
        return spans;
    }

    private void split(Row row, String span, List<Optional<Moment>> starts, List<Optional<Moment>> ends) {
        List<Moment> times = DASH.splitAsStream(span)
                .flatMap(time -> Moments.plain(time.strip()).stream())
                .toList();
        if (times.size() == 2 && DASH.splitAsStream(span).count() == 2) {
            starts.add(Optional.of(times.get(0)));
            ends.add(Optional.of(times.get(1)));
        } else if (!span.isEmpty()) {
            row.complain(both, "Expected two times such as 07:30-08:30, but found " + quote(span) + ".");
        }
    }

    static Optional<WrittenTime> onTheDay(Row row, Column<?> column, Optional<Moment> moment, DayClock clock) {
        Optional<WrittenTime> time = moment.flatMap(given -> given.on(clock));
        if (moment.isPresent() && time.isEmpty()) {
            row.complain(
                    column, "This is on " + moment.get().dates().get(0) + ", but the day is " + clock.date() + ".");
        }
        return time;
    }
}
