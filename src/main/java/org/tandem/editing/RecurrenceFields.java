package org.tandem.editing;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tandem.recurrence.Recurrence;
import org.tandem.recurrence.Weeks;

/** The fields that say when a visit or a shift recurs. */
public final class RecurrenceFields {
    public static final Field<Set<DayOfWeek>> WEEKDAYS = new Field<>("weekdays");
    public static final Field<Cycle> CYCLE = new Field<>("cycle");
    public static final Field<String> ANCHOR = new Field<>("anchor");
    public static final Field<String> FROM = new Field<>("from");
    public static final Field<String> UNTIL = new Field<>("until");
    public static final Field<List<String>> ALSO_ON = new Field<>("alsoOn");
    public static final Field<List<String>> NOT_ON = new Field<>("notOn");

    /** A choice of weeks, apart from the date that it may need. */
    public record Cycle(Weeks.Parity parity, int every) {
        /** Each week, even weeks, odd weeks, and then ever longer cycles. */
        public static List<Cycle> all() {
            return Stream.concat(
                            Stream.of(Weeks.ALL, Weeks.EVEN, Weeks.ODD).map(Cycle::of),
                            IntStream.rangeClosed(2, Weeks.LONGEST_CYCLE)
                                    .mapToObj(every -> new Cycle(Weeks.Parity.ANY, every)))
                    .toList();
        }

        static Cycle of(Weeks weeks) {
            return new Cycle(weeks.parity(), weeks.every());
        }
    }

    private RecurrenceFields() {}

    static Entries of(Recurrence dates) {
        return Entries.NONE
                .with(WEEKDAYS, dates.weekdays())
                .with(CYCLE, Cycle.of(dates.weeks()))
                .with(ANCHOR, Objects.toString(dates.weeks().anchor(), ""))
                .with(FROM, Objects.toString(dates.from(), ""))
                .with(UNTIL, Objects.toString(dates.until(), ""))
                .with(ALSO_ON, dates.alsoOn().stream().map(LocalDate::toString).toList())
                .with(NOT_ON, dates.notOn().stream().map(LocalDate::toString).toList());
    }

    static Recurrence read(Typed form, Entries entries) {
        Recurrence dates = new Recurrence(
                entries.get(WEEKDAYS),
                weeks(form, entries),
                form.at(FROM).dateIfAny(entries.get(FROM)).orElse(null),
                form.at(UNTIL)
                        .lastDateIfAny(entries.get(UNTIL), entries.get(FROM))
                        .orElse(null),
                dates(form.at(ALSO_ON), entries.get(ALSO_ON)),
                dates(form.at(NOT_ON), entries.get(NOT_ON)));
        form.at(WEEKDAYS)
                .holds(
                        !dates.weekdays().isEmpty() || !dates.alsoOn().isEmpty(),
                        "Tick a weekday, or add a single date.");
        return dates;
    }

    private static Weeks weeks(Typed form, Entries entries) {
        Cycle cycle = entries.get(CYCLE);
        if (cycle.every() == 1) {
            return new Weeks(cycle.parity(), 1, null);
        }
        return form.at(ANCHOR)
                .date(entries.get(ANCHOR))
                .map(anchor -> Weeks.every(cycle.every(), anchor))
                .orElse(Weeks.ALL);
    }

    private static Set<LocalDate> dates(Typed field, List<String> rows) {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> field.at(Integer.toString(row)).dateIfAny(rows.get(row)))
                .flatMap(Optional::stream)
                .collect(Collectors.toSet());
    }
}
