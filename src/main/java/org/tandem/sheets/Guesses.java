package org.tandem.sheets;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Kind;
import org.tandem.files.FileNames;
import org.tandem.sheets.columns.Dates;
import org.tandem.sheets.columns.Sheet;
import org.tandem.sheets.tables.Table;

/** What a day's settings probably are, for a user to confirm. */
public final class Guesses {
    private Guesses() {}

    /**
     * From the sheet "Day" if there is one. Otherwise the name is the file's, and the date comes from the visits' own
     * dates or the file's name.
     *
     * @param read the spreadsheets, read without settings
     * @param usual supplies the rest
     */
    public static DaySettings about(DayImport read, DaySettings usual) {
        List<Sheet> sheets = read.review().sheets();
        Optional<Sheet> visits = sheets.stream().findFirst();
        String file = visits.map(Sheet::table)
                .or(() -> read.review().tables().stream().findFirst())
                .map(Table::file)
                .orElse("");
        Day draft = read.draft();
        String name = draft.name().isEmpty() ? FileNames.title(file) : draft.name();
        if (sheets.stream().anyMatch(sheet -> sheet.holds(DayColumns.FORM))) {
            return new DaySettings(draft.clock().date(), draft.clock().zone(), name, draft.kind(), null);
        }
        LocalDate date = visits.flatMap(sheet -> dateIn(sheet, usual.date()))
                .or(() -> FileNames.date(file))
                .orElse(usual.date());
        boolean flies = sheets.stream().anyMatch(sheet -> sheet.holds(DaySheets.FLIGHTS));
        return new DaySettings(date, usual.zone(), name, flies ? Kind.GROUND_HANDLING : usual.kind(), null);
    }

    /** Of a week's dates, the first from the usual one on, or else the last. */
    private static Optional<LocalDate> dateIn(Sheet sheet, @Nullable LocalDate usual) {
        TreeSet<LocalDate> dates = sheet.cellsOf(DayColumns.DATE)
                .flatMap(cell -> Dates.DATE.readings(cell).stream())
                .collect(Collectors.toCollection(TreeSet::new));
        if (dates.isEmpty()) {
            return Optional.empty();
        }
        return Optional.ofNullable(usual).map(dates::ceiling).or(() -> Optional.of(dates.last()));
    }
}
