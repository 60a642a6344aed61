package org.tandem.airport;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tandem.day.BadInputException;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Draft;
import org.tandem.day.Flight;
import org.tandem.day.Kind;
import org.tandem.day.Objective;
import org.tandem.day.Place;
import org.tandem.day.TravelTimes;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.files.DayFile;
import org.tandem.planner.Observer;
import org.tandem.planner.Planner;
import org.tandem.planner.Settings;

/** Small days of ground handling, on 1 March 2027 in Copenhagen. Every leg takes two minutes. */
public final class Aprons {
    public static final DayClock CLOCK = new DayClock(LocalDate.of(2027, 3, 1), ZoneId.of("Europe/Copenhagen"));
    public static final List<String> STANDS = List.of("A1", "A2", "A3");

    private static final List<String> SKILLS = List.of("baggage", "cleaning", "catering", "fuelling", "pushback");

    private Aprons() {}

    public static long at(String time) {
        return CLOCK.elapsedAtWallMinute(Long.parseLong(time.substring(0, 2)) * 60 + Long.parseLong(time.substring(3)));
    }

    /** An A320. A time that it lacks is "-". */
    public static Flight flight(String id, String stand, String arrival, String departure) {
        return new Flight(id, "XA", "A320", stand, movement(arrival), movement(departure), false);
    }

    private static Flight.Movement movement(String time) {
        return time.equals("-") ? null : Flight.Movement.onTime(at(time));
    }

    /** By the usual templates, with teams that have every skill from 05:00 to 23:00. */
    public static Day day(int teams, Flight... flights) {
        List<Worker> workers = IntStream.rangeClosed(1, teams)
                .mapToObj(number -> new Worker(
                                "t" + number,
                                "Team " + number,
                                null,
                                SKILLS,
                                Worker.APRON,
                                at("05:00"),
                                at("23:00"),
                                null,
                                null,
                                Double.POSITIVE_INFINITY,
                                List.of())
                        .withMembers(List.of("Ada", "Holm, Bo")))
                .toList();
        Day day = new Day(
                "Apron",
                Kind.GROUND_HANDLING,
                CLOCK,
                Catalog.of(STANDS.stream().map(id -> new Place(id, null, null)).toList()),
                Map.of(Worker.APRON, TravelTimes.of(STANDS.size(), (from, to) -> 120_000)),
                Catalog.of(workers),
                Catalog.of(List.of()),
                List.of(),
                Objective.DEFAULT);
        for (Flight flight : flights) {
            day = ServiceTemplates.USUAL.add(day, flight);
        }
        return day;
    }

    public static Draft planned(Day day) {
        Settings brief = Settings.of(Duration.ofMinutes(1)).withThreads(1).withIterations(100);
        return new Draft(day, Planner.plan(day, brief, null, Observer.NONE).schedule());
    }

    /** "08:02-08:20". */
    public static String window(Day day, String task) {
        Window window = day.visits().byId(task).windows().get(0);
        return day.clock().spell(window.earliest()) + "-" + day.clock().spell(window.latest());
    }

    /** The day after it has been through its file, and so through every check. */
    public static Day reread(Day day) {
        try {
            return DayFile.check(day, warning -> {}).day();
        } catch (BadInputException e) {
            throw new AssertionError(e.mistakes().toString(), e);
        }
    }
}
