package org.tandem.sheets.columns;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tandem.sheets.columns.Notation.Convention;

/** Dates: 2027-03-01, 1.3.2027, 01-03-2027, 1 March 2027, Excel's day number, and 01/03/2027, which may be either way round. */
public final class Dates {
    static final String PATTERN = "\\d{1,4}[-./]\\d{1,2}[-./]\\d{1,4}";

    private static final Pattern PARTS =
            Pattern.compile("(\\d{1,4})([-./])(\\d{1,2})\\2(\\d{1,4})(?:[ T]0?0:00(?::00)?)?");

    private static final Pattern WITH_MONTH = Pattern.compile("(\\d{1,2}) ([a-z]{3})[a-z]* (\\d{4})");

    /** How each month begins in English, Danish and German. */
    private static final List<String> MONTHS = List.of(
            "jan", "feb", "mar mae mrz", "apr", "may maj mai", "jun", "jul", "aug", "sep", "oct okt", "nov", "dec dez");

    /** The years 2009 to 2064, in a cell that has lost its format. */
    private static final Pattern DAY_NUMBER = Pattern.compile("[45]\\d{4}");

    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    public static final Notation<LocalDate> DATE = new Notation<>(
            "a date such as 2027-03-01",
            List.of(
                    new Convention<>("day-first", "01/03/2027 is 1 March", Set.of(), cell -> read(cell.text(), true)),
                    new Convention<>(
                            "month-first", "01/03/2027 is 3 January", Set.of(), cell -> read(cell.text(), false))),
            cell -> cell.text().contains("/"));

    private Dates() {}

    private static Optional<LocalDate> withMonthName(String text) {
        Matcher parts = WITH_MONTH.matcher(Names.words(text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        return IntStream.rangeClosed(1, MONTHS.size())
                .filter(month -> MONTHS.get(month - 1).contains(parts.group(2)))
                .boxed()
                .findFirst()
                .flatMap(month -> read(parts.group(3) + "-" + month + "-" + parts.group(1), true));
    }

    private static Optional<LocalDate> read(String text, boolean dayFirst) {
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches()) {
            return DAY_NUMBER.matcher(text).matches()
                    ? Optional.of(DAY_ZERO.plusDays(Integer.parseInt(text)))
                    : withMonthName(text);
        }
        int first = Integer.parseInt(parts.group(1));
        int second = Integer.parseInt(parts.group(3));
        int third = Integer.parseInt(parts.group(4));
        int year = third < 100 ? 2000 + third : third;
        try {
            if (parts.group(1).length() == 4) {
                return Optional.of(LocalDate.of(first, second, third));
            }
            return Optional.of(
                    dayFirst || !parts.group(2).equals("/")
                            ? LocalDate.of(year, second, first)
                            : LocalDate.of(year, first, second));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
