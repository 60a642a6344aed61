package org.tandem.api;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.RefusedException;
import org.tandem.day.BadInputException;
import org.tandem.day.Minutes;
import org.tandem.day.Mistake;
import org.tandem.files.Keyword;

/** Reads parameters from their text, so that a malformed one is named, where the framework would say "not found". */
final class Parameters {
    static final String SEEN = "The revision that you saw. If it is no longer current, the answer is 409";

    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,12}(\\.\\d+)?");

    private final List<Mistake> mistakes = new ArrayList<>();

    /** Nothing has a malformed id, so it is simply not found. */
    static UUID id(String text, String thing) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException e) {
            throw RefusedException.notFound(thing);
        }
    }

    static UUID day(String id) {
        return id(id, "day");
    }

    /** The revision that the caller saw, where that is the only parameter. */
    static @Nullable Integer seen(@Nullable String revision) {
        Parameters parameters = new Parameters();
        Integer seen = parameters.wholeNumber("revision", revision, Integer::valueOf);
        parameters.check();
        return seen;
    }

    @Nullable
    Duration seconds(@Nullable String text) {
        if (text == null) {
            return null;
        }
        if (!DECIMAL.matcher(text).matches()) {
            mistakes.add(new Mistake("seconds", "\"" + text + "\" is not a number of seconds."));
            return null;
        }
        return Duration.ofMillis(Math.round(Double.parseDouble(text) * 1000));
    }

    /** A date that must be given. */
    LocalDate date(String name, @Nullable String text) {
        try {
            return LocalDate.parse(text != null && text.matches("\\d{4}-.*") ? text : "");
        } catch (DateTimeException e) {
            mistakes.add(new Mistake(name, "Give a date such as 2027-03-01."));
            return LocalDate.EPOCH;
        }
    }

    /** A time that must be given, as minutes since midnight. */
    long minutes(String name, @Nullable String text) {
        if (text == null || !DECIMAL.matcher(text).matches()) {
            mistakes.add(new Mistake(name, "Give a number of minutes since midnight."));
            return 0;
        }
        return Minutes.toMillis(Double.parseDouble(text));
    }

    <T extends Number> @Nullable T wholeNumber(String name, @Nullable String text, Function<String, T> parser) {
        try {
            return text == null ? null : parser.apply(text);
        } catch (NumberFormatException e) {
            mistakes.add(new Mistake(name, "\"" + text + "\" is not a whole number, or is too large."));
            return null;
        }
    }

    /** One of an enum's constants, or the usual one if the parameter is left out. */
    <E extends Enum<E>> E choice(String name, @Nullable String text, E usual) {
        List<E> choices = List.of(usual.getDeclaringClass().getEnumConstants());
        List<String> words = choices.stream().map(Keyword::of).toList();
        if (text != null && !words.contains(text)) {
            mistakes.add(new Mistake(name, "\"" + text + "\" is not one of " + String.join(", ", words) + "."));
            return usual;
        }
        return text == null ? usual : choices.get(words.indexOf(text));
    }

    /** As {@link #choice}, for a parameter that must be given. */
    <E extends Enum<E>> E requiredChoice(String name, @Nullable String text, Class<E> choices) {
        return choice(name, text == null ? "" : text, choices.getEnumConstants()[0]);
    }

    String required(String name, @Nullable String text) {
        if (text == null) {
            mistakes.add(new Mistake(name, "This parameter is missing."));
        }
        return text == null ? "" : text;
    }

    /** False if it is left out. */
    boolean flag(String name, @Nullable String text) {
        if (text != null && !text.equals("true") && !text.equals("false")) {
            mistakes.add(new Mistake(name, "\"" + text + "\" is neither true nor false."));
        }
        return "true".equals(text);
    }

    /** Refuses the request with all of the mistakes so far. */
    void check() {
        if (!mistakes.isEmpty()) {
            throw new BadInputException(mistakes);
        }
    }
}
