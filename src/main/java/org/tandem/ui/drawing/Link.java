package org.tandem.ui.drawing;

import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Dependency;

/**
 * A dependency in words, which read "second, phrase, first".
 *
 * @param ordered false when the phrase is just as true the other way round
 */
public record Link(int first, int second, String phrase, boolean ordered, boolean differentWorkers) {
    static Link of(Day day, Dependency dependency) {
        return new Link(
                day.visits().positionOf(dependency.first()),
                day.visits().positionOf(dependency.second()),
                phrase(dependency.timing()),
                dependency.timing() instanceof Dependency.Gap,
                dependency.differentWorkers());
    }

    public static String phrase(Dependency.Timing timing) {
        if (timing instanceof Dependency.Gap gap) {
            return "starts " + bounds(gap.min(), gap.max()) + (gap.fromEnd() ? " the end of" : " the start of");
        }
        return timing instanceof Dependency.Together ? "starts together with" : "overlaps with";
    }

    private static String bounds(@Nullable Long min, @Nullable Long max) {
        if (min != null && max != null) {
            return between(min, max);
        }
        if (min != null) {
            return min > 0 ? "at least " + offset(min) : "no earlier than" + offsetUnlessZero(min);
        }
        return max == null ? "regardless of" : "no later than" + offsetUnlessZero(max);
    }

    private static String between(long min, long max) {
        if (min == max) {
            return min == 0 ? "exactly at" : "exactly " + offset(min);
        }
        if (min == 0) {
            return "up to " + offset(max);
        }
        return min > 0
                ? Wording.duration(min) + " to " + offset(max)
                : "between " + offset(min) + " and " + offset(max);
    }

    private static String offsetUnlessZero(long millis) {
        return millis == 0 ? "" : " " + offset(millis);
    }

    private static String offset(long millis) {
        return Wording.duration(Math.abs(millis)) + (millis < 0 ? " before" : " after");
    }
}
