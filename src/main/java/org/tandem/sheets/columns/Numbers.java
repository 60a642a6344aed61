package org.tandem.sheets.columns;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandem.sheets.columns.Notation.Convention;
import org.tandem.sheets.tables.Cell;

/** Numbers with a decimal point or a decimal comma. */
public final class Numbers {
    private static final Pattern PLAIN =
            Pattern.compile("[-+]?(\\d{1,20}([.,]\\d{0,340})?|[.,]\\d{1,20})([eE][-+]?\\d{1,2})?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d{1,20})?");
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern COMPASS = Pattern.compile("(?i)([^° ]+?) ?°? ?([NSEWØOV]?)");

    public static final Notation<Double> NUMBER = new Notation<>(
            "a number",
            List.of(
                    new Convention<>("decimals", "1.500 is one and a half", Set.of(), cell -> decimal(cell.text())),
                    new Convention<>("thousands", "1.500 is fifteen hundred", Set.of(), Numbers::withThousands)),
            Numbers::mayHaveThousands);

    public static final Notation<Double> DEGREES = Notation.of("degrees such as 55.6761", Numbers::degrees);

    private Numbers() {}

    /** A single point or comma is the decimal sign. */
    public static Optional<Double> decimal(String written) {
        String text = written.replace('−', '-');
        if (PLAIN.matcher(text).matches()) {
            return Optional.of(Double.parseDouble(text.replace(',', '.')));
        }
        return grouped(text);
    }

    private static Optional<Double> grouped(String text) {
        Matcher grouped = GROUPED.matcher(text);
        return grouped.matches()
                ? Optional.of(
                        Double.parseDouble(text.replace(grouped.group(1), "").replace(',', '.')))
                : Optional.empty();
    }

    static boolean mayHaveThousands(Cell cell) {
        return cell.type() == Cell.Type.TEXT && EITHER.matcher(cell.text()).matches();
    }

    private static Optional<Double> withThousands(Cell cell) {
        return mayHaveThousands(cell) ? grouped(cell.text()) : decimal(cell.text());
    }

    private static Optional<Double> degrees(Cell cell) {
        Matcher written = COMPASS.matcher(cell.text());
        if (!written.matches()) {
            return Optional.empty();
        }
        boolean negative = Set.of("S", "W", "V").contains(written.group(2).toUpperCase(Locale.ROOT));
        return decimal(written.group(1)).map(degrees -> negative ? -Math.abs(degrees) : degrees);
    }
}
