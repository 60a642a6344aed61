package org.tandem.editing;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tandem.day.BadInputException;
import org.tandem.day.DayClock;
import org.tandem.day.Minutes;
import org.tandem.day.Mistake;
import org.tandem.day.Window;

/** Reads one typed entry, or one part of it, and notes what is wrong with it. */
public final class Typed {
    /** The limits of a day file. */
    private static final double LARGEST_NUMBER = 1e12;

    private static final long LONGEST = 1_000_000 * Minutes.ONE;

    /** An end before its start is on the next day, but not if that makes it this long: then it is a slip. */
    private static final long LONGEST_NIGHT = 16 * 60 * Minutes.ONE;

    private final ClockText times;
    private final List<Mistake> mistakes;
    private final String where;

    private Typed(ClockText times, List<Mistake> mistakes, String where) {
        this.times = times;
        this.mistakes = mistakes;
        this.where = where;
    }

    /** Stands for a whole form, whose parts are its fields. */
    public static Typed form(DayClock clock) {
        return new Typed(new ClockText(clock), new ArrayList<>(), "");
    }

    public Typed at(Field<?> field) {
        return at(field.name());
    }

    Typed at(String part) {
        return new Typed(times, mistakes, where.isEmpty() ? part : where + "." + part);
    }

    /** Whether the condition holds. If not, that is a mistake here. */
    public boolean holds(boolean condition, String otherwise) {
        if (!condition) {
            mistakes.add(new Mistake(where, otherwise));
        }
        return condition;
    }

    public void complain(String what) {
        holds(false, what);
    }

    /** Whether the whole form is free of mistakes so far. */
    boolean isSound() {
        return mistakes.isEmpty();
    }

    /** Throws the mistakes of the whole form, if it has any. */
    public void refuseIfWrong() {
        if (!isSound()) {
            throw new BadInputException(mistakes);
        }
    }

    /** What another form gives, once neither has a mistake. Otherwise throws the mistakes of both. */
    <V> V including(Supplier<V> other) {
        V value;
        try {
            value = other.get();
        } catch (BadInputException e) {
            throw new BadInputException(
                    Stream.concat(e.mistakes().stream(), mistakes.stream()).toList());
        }
        refuseIfWrong();
        return value;
    }

    public Optional<LocalDate> date(String text) {
        return expect(readDate(text), "Choose a date, or type one such as 2027-03-01.");
    }

    Optional<LocalDate> dateIfAny(String text) {
        return text.isEmpty() ? Optional.empty() : date(text);
    }

    Optional<LocalDate> lastDateIfAny(String text, String first) {
        return dateIfAny(text)
                .filter(last -> holds(!last.isBefore(readDate(first).orElse(last)), "This is before the first date."));
    }

    private static Optional<LocalDate> readDate(String text) {
        try {
            return Optional.of(text)
                    .filter(date -> date.matches("(19|[2-8]\\d)\\d\\d-\\d\\d-\\d\\d"))
                    .map(LocalDate::parse);
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    Optional<String> name(String text) {
        return expect(Optional.of(text.strip()).filter(name -> !name.isEmpty()), "Type a name.");
    }

    Optional<Long> time(String text) {
        return withinDay(times.read(text));
    }

    /** See {@link ClockText#readNear}. */
    public Optional<Long> timeNear(String text, long near) {
        return withinDay(times.readNear(text, near));
    }

    public Optional<Long> length(String text) {
        return signedLength(text).filter(millis -> holds(millis >= 0, "This cannot be negative."));
    }

    Optional<Long> signedLength(String text) {
        return expect(AmountText.readLength(text), "Type a length such as 20 min or 1 h 30.")
                .filter(millis -> holds(-LONGEST <= millis && millis <= LONGEST, "This is too long."));
    }

    Optional<Double> amount(String text) {
        return signedAmount(text).filter(number -> holds(number >= 0, "This cannot be negative."));
    }

    Optional<Double> signedAmount(String text) {
        return expect(AmountText.readNumber(text), "Type a number.")
                .filter(number -> holds(Math.abs(number) <= LARGEST_NUMBER, "This is too large."));
    }

    /** A blank start is midnight, and a blank end is none. */
    Optional<Window> period(Period period) {
        return period(period, 0);
    }

    /** As {@link #period(Period)}, but on the next day if it would be over before the given time. */
    Optional<Window> periodFrom(Period period, long time) {
        return period(period).flatMap(window -> window.latest() < time ? period(period, 1) : Optional.of(window));
    }

    private Optional<Window> period(Period period, int daysLater) {
        Optional<Long> from =
                period.from().isBlank() ? Optional.of(0L) : at("from").withinDay(times.read(period.from(), daysLater));
        Optional<Long> to = period.to().isBlank()
                ? Optional.of(Minutes.NEVER)
                : at("to").withinDay(times.read(period.to(), daysLater));
        if (from.isEmpty() || to.isEmpty()) {
            return Optional.empty();
        }
        if (to.get() >= from.get()) {
            return Optional.of(new Window(from.get(), to.get()));
        }
        long next = times.read(period.to(), daysLater + 1).orElseThrow();
        if (next >= from.get() && next - from.get() <= LONGEST_NIGHT) {
            return Optional.of(new Window(from.get(), next));
        }
        String hint = next < from.get() ? "" : " For the next day, type “" + times.show(next) + "”.";
        at("to").complain("This is before " + times.show(from.get()) + "." + hint);
        return Optional.empty();
    }

    private Optional<Long> withinDay(Optional<Long> read) {
        return expect(read, "Type a time such as 7:30.")
                .filter(time -> holds(time >= 0 && time <= LONGEST, "This is outside the day."));
    }

    private <V> Optional<V> expect(Optional<V> value, String otherwise) {
        holds(value.isPresent(), otherwise);
        return value;
    }
}
