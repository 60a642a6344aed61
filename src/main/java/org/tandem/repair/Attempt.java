package org.tandem.repair;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import org.tandem.day.Schedule;
import org.tandem.repair.model.Goal;
import org.tandem.repair.model.Mending;

/** A schedule for the part of a day that is under repair, and how good a repair it is. The greater attempt is the better. */
public final class Attempt implements Comparable<Attempt> {

    private final Schedule schedule;
    private final BendableLongScore score;

    Attempt(Mending solved) {
        schedule = solved.schedule();
        score = solved.score();
    }

    public Schedule schedule() {
        return schedule;
    }

    /** How far it falls short of a goal. */
    public long misses(Goal goal) {
        return goal.missedBy(score);
    }

    @Override
    public int compareTo(Attempt other) {
        return score.compareTo(other.score);
    }

    @Override
    public String toString() {
        return score.toString();
    }
}
