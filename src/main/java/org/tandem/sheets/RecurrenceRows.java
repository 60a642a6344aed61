package org.tandem.sheets;

import static org.tandem.sheets.RecurrenceColumns.ALSO_ON;
import static org.tandem.sheets.RecurrenceColumns.ANCHOR;
import static org.tandem.sheets.RecurrenceColumns.FROM;
import static org.tandem.sheets.RecurrenceColumns.NOT_ON;
import static org.tandem.sheets.RecurrenceColumns.TICKS;
import static org.tandem.sheets.RecurrenceColumns.UNTIL;
import static org.tandem.sheets.RecurrenceColumns.WEEKDAYS;
import static org.tandem.sheets.RecurrenceColumns.WEEKS;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandem.recurrence.Recurrence;
import org.tandem.recurrence.Weeks;
import org.tandem.sheets.RecurrenceWords.Cycle;
import org.tandem.sheets.columns.Column;
import org.tandem.sheets.columns.Row;

/** Reads when each row recurs. */
final class RecurrenceRows {
    private RecurrenceRows() {}

    static Map<Row, Recurrence> read(List<Row> rows) {
        rows.stream().findFirst().ifPresent(RecurrenceRows::checkColumns);
        Map<Row, Recurrence> dates = new HashMap<>();
        rows.forEach(row -> dates.put(row, recurrence(row)));
        return dates;
    }

    private static void checkColumns(Row first) {
        if (!offersDates(first)) {
            first.warn(WEEKDAYS, "No column gives weekdays, so every row of this sheet recurs daily.");
        }
        // The Danish heading "To" is taken for a time, which would quietly empty every Thursday.
        List<Column<Boolean>> missing = TICKS.subList(0, DayOfWeek.FRIDAY.getValue()).stream()
                .filter(tick -> !first.offers(tick))
                .toList();
        if (missing.size() == 1) {
            first.complain(
                    WEEKDAYS, "The other weekdays have columns, but " + missing.get(0) + " has none. Map or add it.");
        }
    }

    private static boolean offersDates(Row row) {
        return row.offers(WEEKDAYS) || row.offers(ALSO_ON) || TICKS.stream().anyMatch(row::offers);
    }

    private static Recurrence recurrence(Row row) {
        Optional<RecurrenceWords.Days> written = row.get(WEEKDAYS);
        Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
        written.ifPresent(days -> weekdays.addAll(days.weekdays()));
        for (DayOfWeek day : DayOfWeek.values()) {
            if (row.get(TICKS.get(day.getValue() - 1)).orElse(!offersDates(row))) {
                weekdays.add(day);
            }
        }
        LocalDate from = row.get(FROM).orElse(null);
        LocalDate until = row.get(UNTIL).orElse(null);
        row.holds(from == null || until == null || !until.isBefore(from), UNTIL, "This is before the first date.");
        Weeks weeks = weeks(row, written.map(RecurrenceWords.Days::cycle), weekdays, from);
        Recurrence dates = new Recurrence(weekdays, weeks, from, until, dates(row, ALSO_ON), dates(row, NOT_ON));
        if (row.isSound() && weekdays.isEmpty() && dates.alsoOn().isEmpty()) {
            row.complain(WEEKDAYS, "Say on which weekdays, such as Mon-Fri, or give single dates in \"also on\".");
        }
        return dates;
    }

    private static Weeks weeks(Row row, Optional<Cycle> amongDays, Set<DayOfWeek> weekdays, @Nullable LocalDate from) {
        Cycle cycle = row.get(WEEKS).or(() -> amongDays).orElse(Cycle.WEEKLY);
        row.holds(amongDays.orElse(cycle).equals(cycle), WEEKS, "The weekdays name other weeks than this.");
        if (cycle.every() == 1) {
            return new Weeks(cycle.parity(), 1, null);
        }
        Optional<LocalDate> anchor =
                row.get(ANCHOR).or(() -> Optional.ofNullable(from).map(date -> firstOf(weekdays, date)));
        row.holds(
                anchor.isPresent() || row.has(ANCHOR),
                row.offers(ANCHOR) ? ANCHOR : WEEKS,
                "Which weeks? Give a date in one of them as \"first week\" or \"valid from\", or write even or odd.");
        return anchor.map(date -> Weeks.every(cycle.every(), date)).orElse(Weeks.ALL);
    }

    /** A cycle of Mondays that is valid from a Wednesday begins on the Monday after. */
    private static LocalDate firstOf(Set<DayOfWeek> weekdays, LocalDate from) {
        return weekdays.stream()
                .map(day -> from.with(TemporalAdjusters.nextOrSame(day)))
                .min(Comparator.naturalOrder())
                .orElse(from);
    }

    private static Set<LocalDate> dates(Row row, Column<LocalDate> column) {
        return row.each(column).stream().flatMap(Optional::stream).collect(Collectors.toSet());
    }
}
