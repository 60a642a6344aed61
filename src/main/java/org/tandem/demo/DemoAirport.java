package org.tandem.demo;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.airport.ServiceTemplates;
import org.tandem.day.Break;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Flight;
import org.tandem.day.Kind;
import org.tandem.day.Minutes;
import org.tandem.day.Objective;
import org.tandem.day.Place;
import org.tandem.day.Window;
import org.tandem.day.Worker;

/** The fictional airport of the demo, with its airlines and its teams. */
public final class DemoAirport {
    /** The name of the airport's map in the maps folder. */
    public static final String MAP_FILE = "demo-airport.osm.pbf";

    private static final String OFFICE = "Ramp office";

    /** Flight, aircraft, stand, arrival and departure: night stops leave, and then come four waves. */
    private static final String TIMETABLE = """
            XA100 A320 A1 - 06:15
            XB200 B738 B1 - 06:40
            XC300 AT76 R1 - 06:50
            XA102 A321 A2 - 07:05
            XC302 E190 A5 06:35 07:25
            XB202 B738 B2 06:55 08:00
            XA104 A320 A3 07:20 08:25
            XD400 B789 B6 07:45 10:00
            XB222 B738 B4 07:55 08:55
            XC304 AT76 R2 08:05 08:50
            XB204 B38M B3 08:20 09:20
            XA106 A20N A1 08:45 09:45
            XC306 CRJ9 A6 09:30 10:20
            XB206 B738 B1 10:05 11:10
            XA108 A320 A2 10:40 11:45
            XC308 AT76 R1 11:05 11:50
            XB208 B738 B2 11:20 12:20
            XA110 A321 A4 11:35 12:45
            XB224 B738 B5 11:45 12:45
            XC310 E190 A5 11:55 12:50
            XA112 A320 A3 12:15 13:15
            XC312 DH8D R3 12:35 13:20
            XB210 B38M B4 13:10 14:15
            XA114 A20N A1 13:40 14:40
            XC314 AT76 R2 14:10 14:55
            XD402 A333 B6 14:30 16:50
            XB212 B738 B1 15:00 16:05
            XA116 A320 A2 15:35 16:35
            XC316 E190 A6 15:50 16:40
            XB214 B738 B3 16:20 17:25
            XA118 A321 A4 16:45 17:55
            XA126 A320 A1 16:50 17:50
            XB226 B738 B2 16:55 18:00
            XC318 CRJ9 A5 17:05 17:55
            XB216 B38M B5 17:20 18:20
            XC320 AT76 R4 17:45 18:30
            XA120 A320 A3 18:15 19:20
            XB218 B738 B2 18:50 19:55
            XC322 E190 A6 19:15 20:05
            XA122 A20N A1 19:40 20:40
            XC324 AT76 R1 20:05 20:50
            XB220 B738 B1 20:30 -
            XA124 A321 A2 20:55 -
            XC326 AT76 R2 21:10 -
            """;

    /** What each team of a shift is called, and then its skills. */
    private static final List<String> CREWS = List.of(
            "Ramp baggage",
            "Ramp baggage",
            "Ramp baggage",
            "Ramp baggage pushback",
            "Ramp baggage pushback",
            "Cabin cleaning",
            "Cabin cleaning catering",
            "Galley catering cleaning",
            "Fuel fuelling",
            "Tug pushback fuelling");

    private static final List<String> NAMES = List.of(
            "Ada", "Bent", "Cleo", "Dag", "Eli", "Finn", "Gro", "Hugo", "Ida", "Jon", "Kai", "Liv", "Mads", "Nora",
            "Ole", "Pia", "Rune", "Siv", "Tor", "Una");

    private DemoAirport() {}

    /** Writes the airport's map in one step, unless the file already holds it. */
    public static void writeMap(Path file) {
        MapFiles.write(file, ApronMap.bytes());
    }

    /** A day of ground handling by the usual templates. Its stands and travel times come from the map. */
    public static Day day(LocalDate date) {
        DayClock clock = new DayClock(date, ZoneId.systemDefault());
        List<Place> places = new ArrayList<>(List.of(new Place(OFFICE, ApronMap.rampOffice(), null)));
        Stream.concat(ApronMap.AT_TERMINAL.stream(), ApronMap.REMOTE.stream())
                .map(Place::stand)
                .forEach(places::add);
        List<Worker> teams = new ArrayList<>();
        addShift(teams, "Early", 5 * 60, clock);
        addShift(teams, "Late", 13 * 60 + 15, clock);
        Day day = new Day(
                ApronMap.NAME + " (fictional)",
                Kind.GROUND_HANDLING,
                clock,
                Catalog.of(places),
                Map.of(),
                Catalog.of(teams),
                Catalog.of(List.of()),
                List.of(),
                Objective.DEFAULT);
        for (String line : TIMETABLE.lines().toList()) {
            String[] words = line.split(" ", -1);
            day = ServiceTemplates.USUAL.add(
                    day,
                    new Flight(
                            words[0],
                            words[0].substring(0, 2),
                            words[1],
                            words[2],
                            movement(words[3], clock),
                            movement(words[4], clock),
                            false));
        }
        return day;
    }

    private static Flight.@Nullable Movement movement(String time, DayClock clock) {
        return time.equals("-")
                ? null
                : Flight.Movement.onTime(
                        clock.elapsedAtWallMinute(LocalTime.parse(time).toSecondOfDay() / 60));
    }

    private static void addShift(List<Worker> teams, String shift, int minute, DayClock clock) {
        Window lunch = new Window(clock.elapsedAtWallMinute(minute + 180), clock.elapsedAtWallMinute(minute + 330));
        for (String crew : CREWS) {
            List<String> words = List.of(crew.split(" ", -1));
            String name = words.get(0) + " "
                    + (1
                            + teams.stream()
                                    .filter(team -> team.name().startsWith(words.get(0)))
                                    .count());
            int number = teams.size();
            List<String> members = IntStream.range(0, words.get(0).equals("Fuel") ? 1 : 2 + number % 2)
                    .mapToObj(seat -> NAMES.get((number + 7 * seat) % NAMES.size()) + " " + (char) ('H' + seat) + ".")
                    .toList();
            teams.add(new Worker(
                    name.toLowerCase(Locale.ROOT).replace(' ', '-'),
                    name,
                    shift,
                    words.subList(1, words.size()),
                    Worker.APRON,
                    clock.elapsedAtWallMinute(minute),
                    clock.elapsedAtWallMinute(minute + 555),
                    OFFICE,
                    OFFICE,
                    Double.POSITIVE_INFINITY,
                    List.of(new Break(lunch, 30 * Minutes.ONE)),
                    /* sick= */ false,
                    members));
        }
    }
}
