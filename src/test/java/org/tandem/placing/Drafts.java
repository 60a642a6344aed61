package org.tandem.placing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tandem.RandomDays;
import org.tandem.TestDays;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Stop;
import org.tandem.search.Search;
import org.tandem.timing.Checker;

/** Planned days for tests. */
public final class Drafts {
    private Drafts() {}

    /** A random day as the search first fills it. */
    public static Draft random(long seed, int workers, int visits) {
        return planned(RandomDays.of(seed, workers, visits));
    }

    public static Draft planned(Day day) {
        return new Draft(day, new Search(day, 1, new Schedule(List.of(), Map.of())).best());
    }

    /** The day with routes such as "anna: pills 08:00, lift 09:30", whose breaks are put where they fit. */
    public static Draft withRoutes(Day day, String... routes) {
        List<Route> parsed = new ArrayList<>();
        Map<String, Integer> seats = new HashMap<>();
        for (String route : routes) {
            List<Stop> stops = new ArrayList<>();
            Matcher stop = Pattern.compile("(\\w+) (\\d\\d):(\\d\\d)").matcher(route);
            while (stop.find()) {
                long start = TestDays.at(Integer.parseInt(stop.group(2)), Integer.parseInt(stop.group(3)));
                stops.add(new Stop.Call(stop.group(1), seats.merge(stop.group(1), 1, Integer::sum) - 1, start));
            }
            parsed.add(new Route(route.substring(0, route.indexOf(':')), stops));
        }
        return new Draft(day, Salvage.fit(day, new Schedule(parsed, Map.of()), Situation.AHEAD));
    }

    /** The routes as {@link #withRoutes} takes them. */
    public static List<String> routes(Draft draft) {
        return draft.schedule().routes().stream()
                .map(route -> route.calls().stream()
                        .map(call -> call.visit() + " " + draft.day().clock().show(call.start()))
                        .collect(Collectors.joining(", ", route.worker() + ": ", "")))
                .toList();
    }

    /** For two seeds in three, nothing has happened yet. */
    public static Situation situation(long seed, Draft draft) {
        return seed % 3 == 0 ? Situation.at((20 + seed % 70) * Minutes.ONE, draft.schedule()) : Situation.AHEAD;
    }

    /** The draft passes the checker, leaves begun work alone, and has no other visit in the past. */
    public static void assertSound(Draft before, Draft after, Situation situation, String context) {
        assertThat(Checker.check(after.day(), after.schedule()).faults())
                .as(context)
                .allMatch(fault -> fault.rule().isShortfall());
        Map<String, Booking> was = Booking.allOf(before.schedule());
        Booking.allOf(after.schedule()).forEach((visit, booking) -> {
            if (situation.hasBegun(visit)) {
                assertThat(booking).as(context).isEqualTo(was.get(visit));
            } else if (!booking.workers().isEmpty()) {
                assertThat(booking.start()).as(context).isGreaterThanOrEqualTo(situation.now());
            }
        });
    }
}
