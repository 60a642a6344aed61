package org.tandem.sheets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tandem.recurrence.Recurrence;
import org.tandem.sheets.columns.Column;
import org.tandem.sheets.columns.Dates;
import org.tandem.sheets.columns.Form;
import org.tandem.sheets.columns.Notation;
import org.tandem.sheets.tables.Cell;
import org.tandem.sheets.tables.Listing;

/** The columns that say when a visit or a shift recurs, and the forms that have them. */
final class RecurrenceColumns {
    static final Column<RecurrenceWords.Days> WEEKDAYS = new Column<>(
            "weekdays",
            RecurrenceWords.WEEKDAYS,
            "weekday, days, day, days of week, ugedage, ugedag, dage, dag, wochentage, wochentag, tage, tag");
    static final Column<RecurrenceWords.Cycle> WEEKS = new Column<>(
            "weeks",
            RecurrenceWords.CYCLE,
            "repeats, recurrence, frequency, week interval, uger, frekvens, hyppighed, gentagelse, ugeinterval, wochen, rhythmus, turnus, wiederholung, häufigkeit");
    static final Column<LocalDate> ANCHOR = new Column<>(
            "first week", Dates.DATE, "anchor, anchor date, første uge, første gang, erste woche, erster termin");
    static final Column<LocalDate> FROM = new Column<>(
            "valid from",
            Dates.DATE,
            "from date, start date, first date, gyldig fra, gælder fra, fra dato, startdato, gültig ab, gültig von, startdatum");
    static final Column<LocalDate> UNTIL = new Column<>(
            "valid until",
            Dates.DATE,
            "valid to, until date, to date, end date, last date, gyldig til, gælder til, til dato, slutdato, gültig bis, enddatum");
    static final Column<LocalDate> ALSO_ON = new Column<>(
            "also on",
            Dates.DATE,
            "dates, date, single dates, extra dates, datoer, dato, ekstra datoer, termine, datum, zusatztermine");
    static final Column<LocalDate> NOT_ON = new Column<>(
            "not on", Dates.DATE, "except, exceptions, undtagen, undtagelser, aflyst, außer, ausnahmen, nicht am");

    /** A column for each weekday, from Monday. */
    static final List<Column<Boolean>> TICKS = RecurrenceWords.DAY_NAMES.stream()
            .map(names -> new Column<>(names.substring(0, names.indexOf(',')), Notation.YES_OR_NO, names))
            .toList();

    static final Form VISITS = recurring("recurring visits", VisitColumns.FORM);
    static final Form SHIFTS = recurring("recurring shifts", WorkerColumns.FORM);

    private RecurrenceColumns() {}

    private static Form recurring(String name, Form ofADay) {
        List<Column<?>> columns = new ArrayList<>(ofADay.columns());
        columns.remove(DayColumns.DATE);
        columns.addAll(List.of(WEEKDAYS, WEEKS, ANCHOR, FROM, UNTIL, ALSO_ON, NOT_ON));
        columns.addAll(TICKS);
        return ofADay.extended(name, columns);
    }

    /** The listing of the items, with their dates in further columns. */
    static <T> Listing appendTo(Listing listing, List<T> items, Function<T, Recurrence> dates) {
        return Layout.continuing(listing, items.stream().map(dates).toList())
                .add(WEEKDAYS, when -> Cell.of(when.spellWeekdays()))
                .add(WEEKS, when -> Cell.of(when.weeks().spell()))
                .add(ANCHOR, when -> date(when.weeks().anchor()))
                .add(FROM, when -> date(when.from()))
                .add(UNTIL, when -> date(when.until()))
                .add(ALSO_ON, when -> Cells.each(List.copyOf(when.alsoOn()), RecurrenceColumns::date))
                .add(NOT_ON, when -> Cells.each(List.copyOf(when.notOn()), RecurrenceColumns::date))
                .titled(listing.title());
    }

    static Cell date(@Nullable LocalDate date) {
        return Cell.of(Objects.toString(date, ""));
    }
}
