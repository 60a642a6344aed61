package org.tandem.cli.replay;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tandem.airport.AircraftSize;
import org.tandem.airport.ServiceTemplate;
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
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.files.Keyword;
import org.tandem.repair.incident.Delay;
import org.tandem.repair.incident.FlightCancellation;
import org.tandem.repair.incident.FlightUpdate;

/** A day of ground handling for real departures. Its sizes, stands and teams follow the rules in docs/benchmarks.md. */
final class DepartureDay {
    /** Something that happened to a flight, and when the dispatcher hears of it. */
    record News(long time, FlightUpdate update) {}

    private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");
    private static final Set<String> REGIONAL_CARRIERS = Set.of("EV", "9E", "MQ", "OO", "YV");
    private static final double LONG_HAUL_MILES = 3000;
    private static final long HOUR = 60 * Minutes.ONE;

    private static final long DELAY_NOTICE = HOUR;
    private static final long CANCELLATION_NOTICE = 2 * HOUR;

    private static final long STAND_CLEARANCE = 15 * Minutes.ONE;
    private static final int STANDS_A_PIER = 15;
    private static final int STAND_METRES = 60;
    private static final int PIER_METRES = 300;

    /** At 20 km/h. */
    private static final int MILLIS_A_METRE = 180;

    private static final List<Integer> SHIFT_STARTS = List.of(3 * 60 + 30, 11 * 60 + 30, 19 * 60 + 30);
    private static final long SHIFT_LENGTH = 8 * HOUR + 30 * Minutes.ONE;

    private final DayClock clock;
    private final double staffing;
    private final List<News> news = new ArrayList<>();

    /** By stand: when its last aircraft is clear of it. */
    private final List<Long> standsFree = new ArrayList<>();

    private Day day;

    /** @param staffing the teams of a shift for each hour of work in its busiest hour */
    DepartureDay(String airport, List<Departure> departures, double staffing) {
        this.staffing = staffing;
        clock = new DayClock(departures.get(0).date(), NEW_YORK);
        day = new Day(
                airport,
                Kind.GROUND_HANDLING,
                clock,
                Catalog.of(List.of()),
                Map.of(),
                Catalog.of(List.of()),
                Catalog.of(List.of()),
                List.of(),
                Objective.DEFAULT);
        departures.forEach(this::add);
        news.sort(Comparator.comparingLong(News::time));
        List<Place> stands = IntStream.range(0, standsFree.size())
                .mapToObj(stand -> new Place(nameOf(stand), null, null))
                .toList();
        day = day.withTravel(stands, Map.of(Worker.APRON, TravelTimes.of(stands.size(), DepartureDay::leg)))
                .withWorkers(Catalog.of(teams()));
    }

    Day day() {
        return day;
    }

    /** In the order in which it is heard. An early departure is none: an aircraft that is ready simply leaves. */
    List<News> news() {
        return news;
    }

    private void add(Departure departure) {
        String id = departure.carrier() + departure.number();
        while (day.flights().has(id)) {
            id += "X";
        }
        AircraftSize size = sizeOf(departure);
        ServiceTemplate template =
                ServiceTemplates.USUAL.templateFor(size, departure.carrier()).orElseThrow();
        long time = clock.elapsedAtWallMinute(departure.scheduled());
        String stand = nameOf(takeStand(time - template.groundTime(), time + STAND_CLEARANCE));
        day = template.turnaround(new Flight(
                        id, departure.carrier(), Keyword.of(size), stand, null, Flight.Movement.onTime(time), false))
                .addTo(day);
        if (departure.delay() == null) {
            news.add(new News(time - CANCELLATION_NOTICE, new FlightCancellation(id)));
        } else if (departure.delay() > 0) {
            news.add(new News(time - DELAY_NOTICE, new Delay(id, null, time + departure.delay() * Minutes.ONE)));
        }
    }

    private static AircraftSize sizeOf(Departure departure) {
        if (departure.miles() > LONG_HAUL_MILES) {
            return AircraftSize.WIDE;
        }
        return REGIONAL_CARRIERS.contains(departure.carrier()) ? AircraftSize.REGIONAL : AircraftSize.NARROW;
    }

    private int takeStand(long from, long to) {
        for (int stand = 0; stand < standsFree.size(); stand++) {
            if (standsFree.get(stand) <= from) {
                standsFree.set(stand, to);
                return stand;
            }
        }
        standsFree.add(to);
        return standsFree.size() - 1;
    }

    private static String nameOf(int stand) {
        return (1 + stand / STANDS_A_PIER) + "-" + (1 + stand % STANDS_A_PIER);
    }

    /** A minute to pack up, and the drive. The way to another pier leads past the roots of both. */
    private static int leg(int from, int to) {
        int piers = Math.abs(from / STANDS_A_PIER - to / STANDS_A_PIER);
        int stands = piers == 0 ? Math.abs(from - to) : from % STANDS_A_PIER + to % STANDS_A_PIER;
        return (int) Minutes.ONE + (piers * PIER_METRES + stands * STAND_METRES) * MILLIS_A_METRE;
    }

    private List<Worker> teams() {
        Map<String, List<Visit>> bySkill = day.visits().stream()
                .collect(Collectors.groupingBy(task -> task.needs().get(0).get(0), TreeMap::new, Collectors.toList()));
        List<Worker> teams = new ArrayList<>();
        bySkill.forEach((skill, tasks) -> {
            for (int minute : SHIFT_STARTS) {
                long start = clock.elapsedAtWallMinute(minute);
                Break rest = new Break(new Window(start + 3 * HOUR, start + 6 * HOUR), 30 * Minutes.ONE);
                for (int left = (int) Math.ceil(staffing * busiestHour(tasks, start) / HOUR); left > 0; left--) {
                    String id = skill + "-" + (teams.size() + 1);
                    teams.add(new Worker(
                            id,
                            id,
                            null,
                            List.of(skill),
                            Worker.APRON,
                            start,
                            start + SHIFT_LENGTH,
                            null,
                            null,
                            Double.POSITIVE_INFINITY,
                            List.of(rest)));
                }
            }
        });
        return teams;
    }

    /** The most work in any of a shift's first eight hours, with each task counted at its last start. */
    private static long busiestHour(List<Visit> tasks, long shiftStart) {
        long[] work = new long[8];
        for (Visit task : tasks) {
            int hour = (int) Math.floorDiv(task.due() - shiftStart, HOUR);
            if (hour >= 0 && hour < work.length) {
                work[hour] += task.seats() * task.duration();
            }
        }
        return Arrays.stream(work).max().orElseThrow();
    }
}
