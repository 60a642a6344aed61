package org.tandem.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Stop;
import org.tandem.day.Worker;

/**
 * How many teams one skill calls for over the day, against how many have it. A task counts at its planned start, or at
 * its reserved one if it is uncovered. Travel does not count, and a team with several skills is on duty for each.
 *
 * @param steps in order and without gaps, from the first shift or task to the last
 */
public record Demand(String skill, List<Step> steps) {
    /**
     * A stretch of time in which nothing changes.
     *
     * @param needed the seats of the tasks under way
     * @param missing those of them that are empty
     * @param onDuty the teams on shift, less those on a planned break
     */
    public record Step(long from, long to, int needed, int missing, int onDuty) {}

    public Demand {
        steps = List.copyOf(steps);
    }

    /** One for each skill that a task needs, in alphabetical order. */
    public static List<Demand> of(Draft draft) {
        List<TimedSeat> seats = TimedSeat.allOf(draft);
        long last = seats.stream().mapToLong(TimedSeat::end).max().orElse(0);
        return seats.stream()
                .flatMap(seat -> seat.skills().stream())
                .distinct()
                .sorted()
                .map(skill -> of(skill, seats, draft, last))
                .toList();
    }

    private static Demand of(String skill, List<TimedSeat> seats, Draft draft, long last) {
        Headcount needed = new Headcount();
        Headcount missing = new Headcount();
        for (TimedSeat seat : seats) {
            if (seat.skills().contains(skill)) {
                needed.add(seat.start(), seat.end(), 1);
                missing.add(seat.start(), seat.end(), seat.filled() ? 0 : 1);
            }
        }
        Headcount onDuty = onDuty(skill, draft, last);
        List<Long> times = Stream.of(needed, missing, onDuty)
                .flatMap(count -> count.changes().stream())
                .distinct()
                .sorted()
                .toList();
        List<Step> steps = new ArrayList<>();
        for (int index = 1; index < times.size(); index++) {
            long from = times.get(index - 1);
            steps.add(new Step(from, times.get(index), needed.at(from), missing.at(from), onDuty.at(from)));
        }
        return new Demand(skill, steps);
    }

    private static Headcount onDuty(String skill, Draft draft, long last) {
        Headcount onDuty = new Headcount();
        for (Worker team : draft.day().workers()) {
            if (team.skills().contains(skill)) {
                onDuty.add(team.shiftStart(), Minutes.isNever(team.shiftEnd()) ? last : team.shiftEnd(), 1);
                for (Stop stop : draft.schedule().stopsOf(team.id())) {
                    if (stop instanceof Stop.Rest rest) {
                        onDuty.add(
                                rest.start(),
                                rest.start() + team.breaks().get(rest.index()).duration(),
                                -1);
                    }
                }
            }
        }
        return onDuty;
    }
}
