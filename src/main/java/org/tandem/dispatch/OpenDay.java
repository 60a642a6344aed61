package org.tandem.dispatch;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Mistake;
import org.tandem.day.Plan;
import org.tandem.day.Situation;
import org.tandem.rounds.Progress;
import org.tandem.store.DaySummary;
import org.tandem.travel.RoadMap;

/**
 * All that a board shows of one revision, at the moment that it was opened.
 *
 * @param day with its positions and travel times
 * @param bringsTravel whether the day's file has travel times of its own, so that places cannot be added or moved
 * @param map null when no road map now covers the day
 * @param plan null until the day is first solved
 * @param warnings what is doubtful about the day
 * @param publication null while the workers see nothing of the day
 */
public record OpenDay(
        DaySummary summary,
        Day day,
        boolean bringsTravel,
        @Nullable RoadMap map,
        @Nullable Plan plan,
        List<Mistake> warnings,
        Progress progress,
        @Nullable Publication publication,
        @Nullable Proposal proposal) {

    public UUID id() {
        return summary.id();
    }

    public int revision() {
        return summary.revision();
    }

    /** {@link Situation#AHEAD} at any hour, until the day is published or marked. */
    public Situation situation() {
        return progress.situation();
    }

    /** As it would be at another time of the day, whether or not the day is published. The marks count as they are. */
    public Situation situationAt(long now) {
        Instant instant = day.clock().dateTimeAt(now).toInstant();
        return Progress.of(day, Appraisal.scheduleOf(plan), progress.marks(), instant)
                .situation();
    }

    /** The day with its schedule. Without a plan, every visit is uncovered. */
    public Draft draft() {
        return Appraisal.draftOf(day, plan);
    }
}
