package org.tandem.airport;

import static org.tandem.day.FlightTime.arrival;
import static org.tandem.day.FlightTime.departure;

import java.util.List;
import org.tandem.day.Flight;
import org.tandem.day.FlightTime;
import org.tandem.day.Minutes;

/** The built-in templates. Their times are plausible, and are no airline's own. */
final class UsualServices {
    /** Minutes of work, and how many teams share the baggage and the cabin. */
    private record Effort(
            int unloading, int cleaning, int catering, int fuelling, int loading, int baggageTeams, int cabinTeams) {}

    private UsualServices() {}

    static List<ServiceTemplate> templates() {
        return List.of(
                template(AircraftSize.REGIONAL, 60, new Effort(10, 10, 8, 10, 15, 1, 1)),
                template(AircraftSize.NARROW, 80, new Effort(30, 15, 12, 15, 40, 2, 1)),
                template(AircraftSize.WIDE, 140, new Effort(60, 70, 30, 40, 80, 2, 2)));
    }

    private static ServiceTemplate template(AircraftSize size, int groundMinutes, Effort work) {
        int crews = work.baggageTeams();
        FlightTime unloaded = arrival(work.unloading() / crews + 20);
        FlightTime loadable = departure(-work.loading() / crews - 30);
        List<String> all = List.of("cleaning", "catering", "fuelling", "loading");
        Flight.Side in = Flight.Side.ARRIVAL;
        Flight.Side out = Flight.Side.DEPARTURE;
        return new ServiceTemplate(
                size,
                null,
                minutes(groundMinutes),
                List.of(
                        new Service(
                                "unloading",
                                "baggage",
                                in,
                                minutes(work.unloading()),
                                crews,
                                arrival(2),
                                unloaded,
                                List.of(),
                                3),
                        new Service(
                                "cleaning",
                                "cleaning",
                                in,
                                minutes(work.cleaning()),
                                work.cabinTeams(),
                                arrival(5),
                                departure(-15),
                                List.of(),
                                1),
                        new Service(
                                "catering",
                                "catering",
                                out,
                                minutes(work.catering()),
                                1,
                                arrival(5),
                                departure(-15),
                                List.of(),
                                2),
                        new Service(
                                "fuelling",
                                "fuelling",
                                out,
                                minutes(work.fuelling()),
                                1,
                                arrival(5),
                                departure(-10),
                                List.of(),
                                5),
                        new Service(
                                "loading",
                                "baggage",
                                out,
                                minutes(work.loading()),
                                crews,
                                loadable,
                                departure(-5),
                                List.of("unloading"),
                                4),
                        new Service(
                                "pushback", "pushback", out, minutes(10), 1, departure(-5), departure(10), all, 5)));
    }

    private static long minutes(int count) {
        return count * Minutes.ONE;
    }
}
