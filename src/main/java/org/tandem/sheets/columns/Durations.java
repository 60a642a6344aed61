package org.tandem.sheets.columns;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandem.day.Minutes;
import org.tandem.sheets.columns.Notation.Convention;
import org.tandem.sheets.tables.Cell;

/** Durations, in milliseconds: 45, 0:45, "45 min" and "1 h 30". */
public final class Durations {
    private static final String HOURS = "h|hr|hrs|hour|hours|t|time|timer|std|stunde|stunden";
    private static final String MINUTES = "m|min|mins|minute|minutes|minut|minutter|minuten";
    private static final String AMOUNT = "(\\d{1,7}(?:[.,]\\d{1,9})?)";

    private static final Pattern CLOCK =
            Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?(?: ?(?:" + HOURS + ")\\.?)?");
    private static final Pattern WITH_UNITS = Pattern.compile(
            "(?:" + AMOUNT + " ?(?:" + HOURS + ")\\.? ?)?(?:" + AMOUNT + " ?((?:" + MINUTES + ")\\.?|')?)?");

    /** No real visit lasts 1.5 minutes, but many last 1.5 hours. */
    private static final int FEW = 10;

    private static final double LONGEST = 1_000_000;

    public static final Notation<Long> DURATION = new Notation<>(
            "a duration such as 45, 0:45 or \"45 min\"",
            List.of(
                    new Convention<>("minutes", "1.5 is a minute and a half", words(MINUTES), cell -> read(cell, 1)),
                    new Convention<>(
                            "hours",
                            "1.5 is 90 minutes",
                            words("h|hrs|hours|timer|std|stunden"),
                            cell -> read(cell, 60)),
                    new Convention<>("days", "0.03125 is 45 minutes, as Excel counts", Set.of(), Durations::inDays),
                    new Convention<>("thousands", "1.500 is 1500 minutes", Set.of(), Durations::inThousands)),
            cell -> Numbers.mayHaveThousands(cell)
                    || Numbers.decimal(cell.text())
                            .filter(n -> Math.abs(n) < FEW && n != Math.rint(n))
                            .isPresent());

    private Durations() {}

    private static Set<String> words(String alternatives) {
        return Set.of(alternatives.split("\\|"));
    }

    private static Optional<Long> inDays(Cell cell) {
        return Numbers.decimal(cell.text()).filter(days -> Math.abs(days) >= 1).isPresent()
                ? Optional.empty()
                : read(cell, 24 * 60);
    }

    private static Optional<Long> inThousands(Cell cell) {
        return Numbers.mayHaveThousands(cell) ? read(cell, 1000) : read(cell, 1);
    }

    /** The unit, in minutes, is that of a bare number. */
    private static Optional<Long> read(Cell cell, int unit) {
        return Numbers.decimal(cell.text())
                .map(amount -> unit == 1 ? amount : Math.rint(amount * unit * 60) / 60)
                .or(() -> spelt(cell.text()))
                .filter(minutes -> Math.abs(minutes) <= LONGEST)
                .map(Minutes::toMillis);
    }

    private static Optional<Double> spelt(String written) {
        int sign = written.startsWith("-") ? -1 : 1;
        String text = written.substring(sign < 0 ? 1 : 0).toLowerCase(Locale.ROOT);
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return Optional.of(sign * (60 * amount(clock, 1) + amount(clock, 2) + amount(clock, 3) / 60));
        }
        Matcher units = WITH_UNITS.matcher(text);
        return units.matches() && (units.group(1) != null || units.group(3) != null)
                ? Optional.of(sign * (60 * amount(units, 1) + amount(units, 2)))
                : Optional.empty();
    }

    private static double amount(Matcher matcher, int group) {
        String text = matcher.group(group);
        return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
    }
}
