package org.tandem.sheets.columns;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandem.day.Minutes;
import org.tandem.files.ClockReading;
import org.tandem.files.WrittenTime;
import org.tandem.sheets.columns.Notation.Convention;
import org.tandem.sheets.tables.Cell;

/** Times of day: 7:30, 07.30, 0730, 7:30 AM, "kl. 7.30", 25:30 on the next morning, and a date with a time. */
public final class Moments {
    private static final Pattern DATED =
            Pattern.compile("(" + Dates.PATTERN + ")(?:t|,? +)(.+?)(z|[-+](?:0\\d|1[0-4]):[0-5]\\d)?");
    private static final Pattern ELAPSED = Pattern.compile("(\\d{1,6}(?:[.,]\\d{1,6})?) ?min");
    private static final Pattern FRACTION = Pattern.compile("(\\d{1,2})[.,](\\d{1,20})");
    private static final Pattern HOURS_AND_MINUTES = Pattern.compile("\\d{1,2}[.,][0-5]\\d");

    /** How far from a whole minute a rounded fraction may fall. */
    private static final double ROUNDING = 0.21;

    public static final Notation<Moment> TIME = new Notation<>(
            "a time such as 7:30, 07.30, 0730 or 7:30 AM",
            List.of(
                    new Convention<>("clock", "7.3 and 7.30 are 07:30", Set.of(), Moments::onTheClock),
                    new Convention<>("hours", "7.5 is 07:30", Set.of(), cell -> inUnits(cell, 60, 48)),
                    new Convention<>(
                            "days", "0.5 is 12:00, as Excel counts", Set.of(), cell -> inUnits(cell, 24 * 60, 2))),
            cell -> FRACTION.matcher(cell.text()).matches()
                    && (cell.type() == Cell.Type.NUMBER
                            || !HOURS_AND_MINUTES.matcher(cell.text()).matches()));

    private Moments() {}

    /** A time within other text, if it leaves no doubt. */
    public static Optional<Moment> plain(String text) {
        return Optional.of(Cell.of(text)).filter(TIME.doubtful().negate()).flatMap(Moments::onTheClock);
    }

    private static Optional<Moment> onTheClock(Cell cell) {
        Matcher fraction = FRACTION.matcher(cell.text());
        if (fraction.matches()) {
            // A spreadsheet takes 7.30 for a number, and drops the zero.
            return spelt(fraction.group(1) + ":" + fraction.group(2)
                    + (fraction.group(2).length() == 1 ? "0" : ""));
        }
        return spelt(cell.text());
    }

    private static Optional<Moment> inUnits(Cell cell, int minutesEach, int most) {
        if (!FRACTION.matcher(cell.text()).matches()) {
            return spelt(cell.text());
        }
        return Numbers.decimal(cell.text())
                .filter(amount -> amount < most)
                .map(amount -> amount * minutesEach)
                .filter(minutes -> Math.abs(minutes - Math.rint(minutes)) < ROUNDING)
                .map(minutes -> Moment.of(WrittenTime.wallMinute(Math.round(minutes))));
    }

    private static Optional<Moment> spelt(String written) {
        String text = written.toLowerCase(Locale.ROOT);
        return clock(text).or(() -> dated(text)).or(() -> elapsed(text));
    }

    private static Optional<Moment> clock(String text) {
        return ClockReading.of(text)
                .filter(time -> time.millis() % 1000 == 0)
                .map(time ->
                        new Moment(WrittenTime.wallMinute(time.wallMinute()), time.millis() / 1000, List.of(), null));
    }

    private static Optional<Moment> dated(String text) {
        Matcher dated = DATED.matcher(text);
        if (!dated.matches()) {
            return Optional.empty();
        }
        List<LocalDate> dates = List.copyOf(Dates.DATE.readings(Cell.of(dated.group(1))));
        ZoneOffset offset =
                dated.group(3) == null ? null : ZoneOffset.of(dated.group(3).toUpperCase(Locale.ROOT));
        return clock(dated.group(2))
                .filter(time -> !dates.isEmpty())
                .map(time -> new Moment(time.time(), time.seconds(), dates, offset));
    }

    private static Optional<Moment> elapsed(String text) {
        Matcher elapsed = ELAPSED.matcher(text);
        return elapsed.matches()
                ? Numbers.decimal(elapsed.group(1))
                        .map(minutes -> Moment.of(WrittenTime.elapsed(Minutes.toMillis(minutes))))
                : Optional.empty();
    }
}
