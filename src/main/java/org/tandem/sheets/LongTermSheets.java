package org.tandem.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tandem.day.Day;
import org.tandem.recurrence.Absence;
import org.tandem.recurrence.LongTermPlan;
import org.tandem.recurrence.Recurrence;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.columns.Form;
import org.tandem.sheets.columns.Reading;
import org.tandem.sheets.columns.Row;
import org.tandem.sheets.columns.Source;
import org.tandem.sheets.tables.Listing;

/** A long-term plan as spreadsheets: a day's sheets with further columns for the dates, and a sheet of pauses. */
public final class LongTermSheets {
    public static final Form VISITS = RecurrenceColumns.VISITS;
    public static final Form SHIFTS = RecurrenceColumns.SHIFTS;

    /** What spreadsheets come to. The plan is that of the sound rows alone. */
    public record Import(DayImport pattern, LongTermPlan plan) {

        /** The plan, or a {@link BadInputException} with every question and mistake. */
        public LongTermPlan sound() {
            return plan.withPattern(pattern.day());
        }

        /** As {@link #sound}, with the old plan's pauses unless the spreadsheets have a sheet of them. */
        public LongTermPlan replacing(LongTermPlan old) {
            boolean withPauses = pattern.review().sheets().stream()
                    .anyMatch(sheet -> sheet.form().equals(AbsenceRows.FORM));
            return withPauses ? sound() : new LongTermPlan(pattern.day(), plan.visits(), plan.shifts(), old.absences());
        }
    }

    private LongTermSheets() {}

    /**
     * Never refuses: whatever is wrong is in the result's review.
     *
     * @param settings its date counts for nothing, and its base is the pattern of the plan that is to be replaced
     */
    public static Import read(List<Source> sources, Choices choices, DaySettings settings) {
        Reading reading = DaySheets.begin(sources, choices);
        List<Row> pauses = reading.rowsIfAny(AbsenceRows.FORM);
        List<Row> visitRows = reading.rows(VISITS).orElse(List.of());
        Optional<List<Row>> found = reading.rows(SHIFTS);
        List<Row> shiftRows = found.orElse(List.of());
        Map<Row, Recurrence> visitDates = RecurrenceRows.read(visitRows);
        Map<Row, Recurrence> shiftDates = RecurrenceRows.read(shiftRows);

        Register visits = new Register("visit", true);
        Register workers = Register.ofShifts(found.isPresent());
        DaySheets sheets = new DaySheets(reading, settings);
        Day pattern = sheets.assemble(sheets.undatedOutline(), null, visitRows, shiftRows, visits, workers);

        Set<String> clients = visitRows.stream()
                .flatMap(row -> row.get(VisitColumns.CLIENT).stream())
                .collect(Collectors.toSet());
        AbsenceRows absenceRows = new AbsenceRows(clients, workers);
        List<Absence> absences =
                pauses.stream().flatMap(row -> absenceRows.read(row).stream()).toList();
        return new Import(
                sheets.checked(pattern),
                new LongTermPlan(pattern, byId(visitDates, visits), byId(shiftDates, workers), absences));
    }

    public static List<Listing> write(LongTermPlan plan) {
        Day pattern = plan.pattern();
        DayListings listings = new DayListings(pattern);
        return List.of(
                RecurrenceColumns.appendTo(listings.visits(), pattern.visits(), plan::datesOf),
                RecurrenceColumns.appendTo(listings.workers(), pattern.workers(), plan::datesOf),
                AbsenceRows.listing(plan.absences()),
                listings.day());
    }

    private static Map<String, Recurrence> byId(Map<Row, Recurrence> byRow, Register register) {
        Map<String, Recurrence> dates = new HashMap<>();
        byRow.forEach((row, when) -> register.idOf(row).ifPresent(id -> dates.put(id, when)));
        return dates;
    }
}
