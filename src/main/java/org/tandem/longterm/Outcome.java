package org.tandem.longterm;

import java.time.LocalDate;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Mistake;

/**
 * What filling or updating did about one date.
 *
 * @param day null if the date has none
 * @param message what else the user should know; may be empty
 */
public record Outcome(
        LocalDate date, Result result, @Nullable UUID day, String message) {

    private static final int MOST_MISTAKES = 3;

    /** What became of the date. */
    public enum Result {
        FILLED,
        UPDATED,
        /** It has a day already, or nothing recurs on it. */
        SKIPPED,
        REFUSED
    }

    static Outcome refused(LocalDate date, @Nullable UUID day, BadInputException bad) {
        return new Outcome(
                date,
                Result.REFUSED,
                day,
                bad.mistakes().stream()
                        .limit(MOST_MISTAKES)
                        .map(Mistake::toString)
                        .collect(Collectors.joining(" ")));
    }
}
