package org.tandem.sheets;

import static org.tandem.sheets.columns.Notation.TEXT;
import static org.tandem.sheets.columns.Numbers.NUMBER;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tandem.day.Kind;
import org.tandem.files.Keyword;
import org.tandem.sheets.columns.Column;
import org.tandem.sheets.columns.Dates;
import org.tandem.sheets.columns.Form;
import org.tandem.sheets.columns.Notation;
import org.tandem.sheets.tables.Cell;

/** The columns of the optional sheet "Day", whose one row holds what is true of the whole day. */
final class DayColumns {
    static final Notation<Kind> KINDS = Notation.oneOf(
            "home-care or ground-handling",
            Arrays.stream(Kind.values()).collect(Collectors.toMap(kind -> kind, Keyword::of)));

    static final Notation<ZoneId> ZONES = Notation.of("a time zone such as Europe/Copenhagen", DayColumns::zone);

    static final Column<String> NAME = new Column<>("name", TEXT, "navn");
    static final Column<Kind> KIND = new Column<>("kind", KINDS, "");
    static final Column<LocalDate> DATE = new Column<>("date", Dates.DATE, "dato, datum");
    static final Column<ZoneId> ZONE = new Column<>("zone", ZONES, "time zone, tidszone, zeitzone");
    static final Column<Double> UNCOVERED = new Column<>("uncovered weight", NUMBER, "");
    static final Column<Double> PREFERENCE = new Column<>("preference weight", NUMBER, "");
    static final Column<Double> TRAVEL = new Column<>("travel weight", NUMBER, "");
    static final Column<Double> LATENESS = new Column<>("lateness weight", NUMBER, "");
    static final Column<Double> MAX_LATENESS = new Column<>("max lateness weight", NUMBER, "");

    static final Form FORM = new Form(
            "day",
            "dag, tag",
            List.of(NAME, KIND, DATE, ZONE, UNCOVERED, PREFERENCE, TRAVEL, LATENESS, MAX_LATENESS),
            List.of(List.of(ZONE)));

    private DayColumns() {}

    private static Optional<ZoneId> zone(Cell cell) {
        try {
            return Optional.of(ZoneId.of(cell.text()));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
