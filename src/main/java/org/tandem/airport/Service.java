package org.tandem.airport;

import java.util.List;
import org.tandem.day.Flight;
import org.tandem.day.FlightTime;
import org.tandem.day.Minutes;

/**
 * One line of a template, which gives a flight one task.
 *
 * @param side only a flight that has this side gets the task
 * @param work the milliseconds that one team would need
 * @param teams how many share the work equally, and start together
 * @param from the earliest start
 * @param until the latest end
 * @param after the names of the services that must have ended first, all earlier in the template
 */
public record Service(
        String name,
        String skill,
        Flight.Side side,
        long work,
        int teams,
        FlightTime from,
        FlightTime until,
        List<String> after,
        double priority) {
    public Service {
        after = List.copyOf(after);
    }

    /** Each team's share of the work, rounded up to a whole minute. */
    public long duration() {
        long share = teams * Minutes.ONE;
        return (work + share - 1) / share * Minutes.ONE;
    }

    public Service withSkill(String changed) {
        return new Service(name, changed, side, work, teams, from, until, after, priority);
    }
}
