package org.tandem.dispatch;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tandem.day.DayClock;
import org.tandem.day.Kind;
import org.tandem.day.Minutes;
import org.tandem.recurrence.Shifts;
import org.tandem.rounds.Mark;
import org.tandem.rounds.News;
import org.tandem.rounds.Round;

/**
 * One worker's round on one day, ready to show or print.
 *
 * @param members the people of a ground-handling team
 * @param publishedAt null for a round that its worker has not been given
 * @param news since the last round that they were given and that differed
 * @param marks the worker's own, by visit
 */
public record RoundSheet(
        UUID day,
        String dayName,
        Kind kind,
        DayClock clock,
        Round round,
        List<String> members,
        @Nullable Instant publishedAt,
        News news,
        Map<String, Mark> marks) {

    /** A late last visit can still be marked on the page that opens first. */
    private static final long LINGER = 120 * Minutes.ONE;

    /** What tells it from the worker's other rounds: the day's id, and for a further shift its mark, such as "~2". */
    public String key() {
        return day + round.worker().substring(Shifts.workerOf(round.worker()).length());
    }

    /** Whether its last stop is so long past that another shift on its date matters more. */
    public boolean isWorkedAt(Instant instant) {
        return clock.elapsedAt(instant) >= lastEnd() + LINGER;
    }

    /** Whether its date has passed at the site, and so has its last stop. */
    public boolean isOverAt(Instant instant) {
        return clock.elapsedAt(instant) >= clock.nextDay(0) && isWorkedAt(instant);
    }

    private long lastEnd() {
        return round.steps().stream().mapToLong(Round.Step::end).max().orElse(0);
    }
}
