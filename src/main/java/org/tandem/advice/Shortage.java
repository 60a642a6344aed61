package org.tandem.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Situation;
import org.tandem.day.Task;
import org.tandem.day.Visit;
import org.tandem.placing.Phrases;

/**
 * Teams that are missing for a while. So many more, with these skills, could staff the uncovered tasks at their
 * reserved starts, travel aside.
 *
 * @param skills what each of them needs; usually one
 * @param tasks the ids of the uncovered tasks, by time
 * @param flights the ids of those tasks' flights
 */
public record Shortage(List<String> skills, long from, long to, int teams, List<String> tasks, List<String> flights) {
    /** Nobody calls a team in twice for two tasks that lie closer than this. */
    private static final long PAUSE = 30 * Minutes.ONE;

    /** By time, without the tasks whose last start has passed. */
    public static List<Shortage> of(Draft draft, Situation situation) {
        Map<List<String>, List<TimedSeat>> bySkills = TimedSeat.allOf(draft).stream()
                .filter(seat -> !seat.filled() && seat.visit().due() >= situation.now())
                .sorted(Comparator.comparingLong(TimedSeat::start))
                .collect(Collectors.groupingBy(TimedSeat::skills, LinkedHashMap::new, Collectors.toList()));
        List<Shortage> shortages = new ArrayList<>();
        for (List<TimedSeat> seats : bySkills.values()) {
            int first = 0;
            long end = seats.get(0).end();
            for (int next = 1; next <= seats.size(); next++) {
                if (next == seats.size() || seats.get(next).start() > end + PAUSE) {
                    shortages.add(of(seats.subList(first, next), end));
                    first = next;
                }
                end = next == seats.size() ? end : Math.max(end, seats.get(next).end());
            }
        }
        shortages.sort(Comparator.comparingLong(Shortage::from));
        return shortages;
    }

    private static Shortage of(List<TimedSeat> seats, long end) {
        Headcount empty = new Headcount();
        seats.forEach(seat -> empty.add(seat.start(), Math.max(seat.end(), seat.start() + 1), 1));
        List<Visit> tasks = seats.stream().map(TimedSeat::visit).distinct().toList();
        return new Shortage(
                seats.get(0).skills(),
                seats.get(0).start(),
                end,
                empty.peak(),
                tasks.stream().map(Visit::id).toList(),
                tasks.stream()
                        .map(Visit::task)
                        .filter(Objects::nonNull)
                        .map(Task::flight)
                        .distinct()
                        .toList());
    }

    /** "2 teams with baggage are missing 07:10–07:55". */
    public String sentence(Day day) {
        return "%d %s%s %s missing %s–%s"
                .formatted(
                        teams,
                        day.kind().workers(teams),
                        skills.isEmpty() ? "" : " with " + Phrases.list(skills),
                        teams == 1 ? "is" : "are",
                        day.clock().show(from),
                        day.clock().show(to));
    }
}
