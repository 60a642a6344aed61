package org.tandem.continuity;

import org.tandem.day.Day;
import org.tandem.day.Objective;

/** How much it counts that a worker knows a client. The names are stored, so they never change. */
public enum Strength {
    OFF(0, 0),
    LIGHT(2, 0.25),
    MEDIUM(8, 0.5),
    STRONG(30, 0.9);

    private final int minutes;
    private final double shareOfAStatedPoint;

    Strength(int minutes, double shareOfAStatedPoint) {
        this.minutes = minutes;
        this.shareOfAStatedPoint = shareOfAStatedPoint;
    }

    /** The most travel that is spent on sending the worker who always comes. */
    public int minutes() {
        return minutes;
    }

    /** That worker's points. They stay below the day's weakest stated preference, whatever its weights. */
    double pointsOn(Day day) {
        double weakest = day.visits().stream()
                .flatMap(visit -> visit.preferences().values().stream())
                .mapToDouble(Math::abs)
                .filter(points -> points > 0)
                .reduce(1, Math::min);
        Objective weights = day.objective();
        if (weights.preference() == 0) {
            return 0;
        }
        double most = shareOfAStatedPoint * weakest;
        return weights.travel() == 0 ? most : Math.min(most, minutes * weights.travel() / weights.preference());
    }
}
